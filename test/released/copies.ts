import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { repository } from '../packaging/packages.ts'
import { releasedProject } from '../support/released.ts'

const require = createRequire(import.meta.url)

const EVERYTHING = `
  export * from '@carafe/store'
  export * from '@carafe/store/devtools'
  export * from '@carafe/store/persist'
  export * from '@carafe/store/workflow'
  export * as react from '@carafe/store-react'
  export * as concurrent from '@carafe/store-react/concurrent'
  export * as preact from '@carafe/store-preact'
  export * as vanilla from '@carafe/store-vanilla'`

// By the command, because esbuild's API refuses to load beside jsdom.
const bundle = (cwd) => {
  const esbuild = join(repository, 'node_modules/.bin/esbuild')
  const options = ['--bundle', '--format=cjs', '--external:react', '--external:preact']
  const code = execFileSync(esbuild, options, { cwd, input: EVERYTHING, encoding: 'utf8' })
  return new Function('module', 'require', code)
}

const bundles = {
  released: bundle(await releasedProject()),
  today: bundle(join(repository, 'examples/users')),
}

/** Evaluates both versions in the given order, as on a page that has seen neither. */
export const loadCopies = (...order) => {
  for (const key of Object.getOwnPropertySymbols(globalThis))
    if (key.description.startsWith('carafe.')) delete globalThis[key]
  return Object.fromEntries(
    order.map((version) => {
      const module = {}
      bundles[version](module, require)
      return [version, module.exports]
    }),
  )
}
