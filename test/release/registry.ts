import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { environment, run } from '../packaging/project.ts'
import { tool } from '../support/tools.ts'

/** Has a server listen on a free port of 127.0.0.1. */
export const listen = async (server) => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    address: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  }
}

/** Starts a registry that takes Carafe's packages alone. From `upstream` it only reads pnpm, for `npx`. */
export const startRegistry = async (folder, upstream) => {
  const { runServer } = (await tool('verdaccio'))('verdaccio')
  return listen(
    await runServer({
      self_path: folder,
      configPath: join(folder, 'config.yaml'),
      storage: join(folder, 'storage'),
      uplinks: { upstream: { url: upstream } },
      packages: {
        '@carafe/*': { access: '$all', publish: '$all' },
        '{pnpm,@pnpm/*}': { access: '$all', proxy: 'upstream' },
      },
      web: { enable: false },
      log: { type: 'stdout', level: 'fatal' },
    }),
  )
}

/**
 * Variables under which npm can publish to that address only. It is npm's one registry, and the one
 * that it has a token for: no variable or settings file of whoever runs the tests is passed on.
 */
export const confinedTo = async (address, folder) => {
  const [user, global] = [join(folder, 'user.npmrc'), join(folder, 'global.npmrc')]
  await writeFile(
    user,
    `registry=${address}\n${address.replace('http:', '')}:_authToken=rehearsal\n`,
  )
  await writeFile(global, '')
  const isKept = (name) => /^(PATH|HOME|TMPDIR|XDG_\w+|PNPM_HOME)$/.test(name)
  return {
    ...Object.fromEntries(
      Object.entries(environment).map(([name, value]) => [name, isKept(name) ? value : undefined]),
    ),
    npm_config_userconfig: user,
    npm_config_globalconfig: global,
    // It holds the pnpm that `npx` has fetched.
    npm_config_cache: await run(folder, ['npm', 'config', 'get', 'cache']),
    npm_config_update_notifier: 'false',
    // pnpm would ask this registry about each package that it has installed already.
    pnpm_config_trust_lockfile: 'true',
    TURBO_TELEMETRY_DISABLED: '1',
  }
}
