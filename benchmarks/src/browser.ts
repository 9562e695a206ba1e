import { build } from 'esbuild'
import { launchChromium } from '../../test/support/chromium.ts'
import { contestants, type Contestant, type ContestantId } from './contestants.ts'
import type { Figures } from './page/scenario.ts'
import type { ShapeName } from './page/shapes.ts'

/** A production bundle of one contestant's page. Names are kept, for profiles. */
export const bundle = async (id: ContestantId): Promise<string> => {
  const { setup, alias }: Contestant = contestants[id]
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { ${setup[1]} as setup } from './${setup[0]}'
        import { runScenario } from './page/scenario.ts'
        globalThis.run = (size, shape) => runScenario(setup, size, shape)`,
      resolveDir: import.meta.dirname,
    },
    absWorkingDir: import.meta.dirname,
    alias,
    bundle: true,
    format: 'esm',
    minifySyntax: true,
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env.MODE': '"production"' },
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0]!.text
}

export interface Stage {
  version: string
  /** Runs a bundle in a fresh page, in a process of its own. */
  run: (script: string, size: number, shape: ShapeName) => Promise<Figures>
  close: () => Promise<void>
}

declare const run: (size: number, shape: ShapeName) => Promise<Figures>

export const openStage = async (): Promise<Stage> => {
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info'])
  return {
    version: browser.version(),
    close: () => browser.close(),
    run: async (script, size, shape) => {
      const page = await browser.newPage()
      await page.route('**/page.js', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: script }),
      )
      await page.route('**/index.html', (route) =>
        route.fulfill({
          contentType: 'text/html',
          // An isolated page gets a precise clock.
          headers: {
            'Cross-Origin-Opener-Policy': 'same-origin',
            'Cross-Origin-Embedder-Policy': 'require-corp',
          },
          // Hidden, because layout and paint cost the same for every library.
          body: '<main hidden></main><script type="module" src="page.js"></script>',
        }),
      )
      // Both requests are answered above, so no server is involved.
      await page.goto('http://localhost/index.html')
      const figures = await page.evaluate(([size, shape]) => run(size, shape), [
        size,
        shape,
      ] as const)
      await page.close()
      return figures
    },
  }
}
