import { build } from 'esbuild'
import type { Contestant, Suite } from './method/suite.ts'

/** A production bundle of one contestant's page. Names are kept, for profiles. */
export const bundle = async (suite: Suite, contestant: Contestant): Promise<string> => {
  const { setup, options, alias, scenario = suite.scenario } = contestant
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { ${setup[1]} as setup } from './${setup[0]}'
        import { scenario } from './${scenario}'
        import { play } from './page/play.ts'
        globalThis.playPage = (order) => play(scenario(setup, ${JSON.stringify(options)}), order)`,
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
