import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, writeFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest'
import { environment, makeFolder, remove, run } from '../packaging/project.ts'

/** No tool reports home, or asks for more than the packages. */
const QUIET = {
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  pnpm_config_update_notifier: 'false',
  YARN_ENABLE_TELEMETRY: '0',
}

const variablesIn = (folder) => ({
  ...QUIET,
  // A user's shell is no CI, where pnpm would refuse to change the lockfile.
  CI: undefined,
  GITHUB_ACTIONS: undefined,
  // Yarn would otherwise use a registry of its own, and keep a tarball from an earlier run.
  YARN_NPM_REGISTRY_SERVER: inject('registry'),
  YARN_CACHE_FOLDER: join(inject('workshop'), 'yarn-cache'),
  PATH: [join(folder, 'node_modules/.bin'), join(inject('workshop'), 'bin'), environment.PATH].join(
    delimiter,
  ),
})

/**
 * Gives the current suite a project outside the repository. It holds the named folders of `apps`, laid
 * over one another, a package.json, and Carafe's tarballs in `vendor`. Nothing is installed yet.
 */
export const projectForSuite = (apps, manifest) => {
  const project = {
    folder: undefined,

    /** Runs commands as a user would, with the project's tools, pnpm and Yarn on the path. */
    shell: (...commands) =>
      run(project.folder, ['sh', '-ec', commands.join('\n')], variablesIn(project.folder)),

    /** Serves a folder of the project for the current test, and gives its address. */
    serve: async (outDir) => {
      const server = await preview({
        root: project.folder,
        configFile: false,
        logLevel: 'error',
        build: { outDir },
        preview: { host: '127.0.0.1', port: 0 },
      })
      onTestFinished(() => server.close())
      return server.resolvedUrls.local[0]
    },

    /** Runs a server on 127.0.0.1 for the current test, and gives the address that it prints. */
    start: async (command) => {
      const env = { ...environment, ...variablesIn(project.folder) }
      const server = spawn('sh', ['-c', `exec ${command} 2>&1`], { cwd: project.folder, env })
      const closed = once(server, 'close')
      onTestFinished(async () => {
        server.kill()
        await closed
      })
      const ADDRESS = /http:\/\/127\.0\.0\.1:[1-9]\d*/
      let printed = ''
      server.stdout.on('data', (text) => (printed += stripVTControlCharacters(String(text))))
      await expect.poll(() => printed, { timeout: 120_000 }).toMatch(ADDRESS)
      return printed.match(ADDRESS)[0]
    },
  }

  beforeAll(async () => {
    const folder = (project.folder = await makeFolder())
    for (const app of apps)
      await cp(join(import.meta.dirname, 'apps', app), folder, { recursive: true })
    await cp(join(inject('workshop'), 'vendor'), join(folder, 'vendor'), { recursive: true })
    // Yarn 4 refuses a variable that it does not know, so Yarn 1 gets its settings in a file.
    await writeFile(
      join(folder, '.yarnrc'),
      `registry "${inject('registry')}"\ndisable-self-update-check true\n`,
    )
    await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }))
  })
  afterAll(() => remove(project.folder))
  return project
}
