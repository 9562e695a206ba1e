import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createBuilder } from 'vite'
import { onTestFinished } from 'vitest'
import { reactCompiler } from '../../../test/support/react-compiler.ts'
import { loadWines } from '../server/wines.ts'

/** Builds both halves with the example's own configuration, into a temporary folder. */
export const buildSite = async (compiler) => {
  const folder = await mkdtemp(join(tmpdir(), 'carafe-'))
  const into = (name) => ({ build: { outDir: join(folder, name) } })
  const { plugin, compiled } = reactCompiler()
  const builder = await createBuilder({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    plugins: compiler ? [plugin] : [],
    environments: { client: into('client'), ssr: into('server') },
  })
  await builder.buildApp()
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }')
  const { createSite } = await import(pathToFileURL(join(folder, 'server/site.js')).href)

  /** Starts a server for the current test. After `hold`, each load waits in `held` to be let go. */
  const serve = async () => {
    const held = []
    let holding = false
    const site = createSite(async (tab) => {
      if (holding) await new Promise((release) => held.push(release))
      return loadWines(tab)
    })
    await once(site.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => site.close().closeAllConnections())
    return {
      address: `http://127.0.0.1:${site.address().port}`,
      held,
      hold: () => (holding = true),
      release: () => {
        holding = false
        held.splice(0).forEach((release) => release())
      },
    }
  }
  return { compiled, serve, remove: () => rm(folder, { recursive: true }) }
}
