import { build } from 'esbuild'
import type { Page } from 'playwright-core'
import { launchChromium } from '../../test/support/chromium.ts'
import { contestants, type Contestant, type ContestantId } from './contestants.ts'
import type { Sample } from './page/scenario.ts'
import type { ShapeName } from './page/shapes.ts'
import { untilQuiet } from './quiet.ts'

/** A production bundle of one contestant's page. Names are kept, for profiles. */
export const bundle = async (id: ContestantId): Promise<string> => {
  const { setup, alias }: Contestant = contestants[id]
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { ${setup[1]} as setup } from './${setup[0]}'
        import { scenario } from './page/scenario.ts'
        let steps
        globalThis.step = (size, shape) => (steps ??= scenario(setup, size, shape)).next()`,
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

export interface Entry {
  script: string
  shape: ShapeName
}

export interface Stage {
  version: string
  /**
   * Opens a fresh page, in a process of its own, for each entry, and gives each one's samples. The
   * pages take turns step by step, so that a slow moment of the machine hits them all alike.
   */
  runRound: (entries: Entry[], size: number) => Promise<Sample[][]>
  close: () => Promise<void>
}

declare const step: (size: number, shape: ShapeName) => Promise<IteratorResult<Sample[]>>

const load = async (page: Page, script: string): Promise<Page> => {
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
  return page
}

export const openStage = async (): Promise<Stage> => {
  const browser = await launchChromium(['--js-flags=--expose-gc', '--enable-precise-memory-info'])
  return {
    version: browser.version(),
    close: () => browser.close(),
    runRound: async (entries, size) => {
      const runs = await Promise.all(
        entries.map(async ({ script, shape }) => ({
          page: await load(await browser.newPage(), script),
          shape,
          samples: [] as Sample[],
        })),
      )
      for (const running = new Set(runs); running.size; process.stderr.write('.')) {
        for (const run of running) {
          await untilQuiet()
          const next = await run.page.evaluate(([size, shape]) => step(size, shape), [
            size,
            run.shape,
          ] as const)
          if (next.done) running.delete(run)
          else run.samples.push(...next.value)
        }
      }
      await Promise.all(runs.map(({ page }) => page.close()))
      return runs.map(({ samples }) => samples)
    },
  }
}
