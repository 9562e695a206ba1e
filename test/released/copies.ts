import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { repository } from '../packaging/packages.ts'
import { releasedProject, RELEASES, since } from '../support/released.ts'

const require = createRequire(import.meta.url)

const ENTRIES = `
  export * from '@carafe/store'
  export * from '@carafe/store/devtools'
  export * from '@carafe/store/persist'
  export * from '@carafe/store/workflow'
  export * as react from '@carafe/store-react'
  export * as concurrent from '@carafe/store-react/concurrent'
  export * as preact from '@carafe/store-preact'
  export * as vanilla from '@carafe/store-vanilla'`

const LATER_ENTRIES = `
  export * from '@carafe/store/table'
  export * from '@carafe/store/undo'`

// By the command, because esbuild's API refuses to load beside jsdom.
const bundle = (cwd, input) => {
  const esbuild = join(repository, 'node_modules/.bin/esbuild')
  const options = ['--bundle', '--format=cjs', '--external:react', '--external:preact']
  const code = execFileSync(esbuild, options, { cwd, input, encoding: 'utf8' })
  return new Function('module', 'require', code)
}

const bundles = { today: bundle(join(repository, 'examples/users'), ENTRIES + LATER_ENTRIES) }
for (const release of RELEASES) {
  const later = since('222d8b6').includes(release) ? LATER_ENTRIES : ''
  bundles[release] = bundle(await releasedProject(release), ENTRIES + later)
}

/** Evaluates these versions in the given order, as on a page that has seen none. */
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

/** Each release paired with today, either way round. */
export const bothWays = (releases) =>
  releases.flatMap((release) => [
    [release, 'today'],
    ['today', release],
  ])

/** For `describe.each`: a title, a function that loads `one` copy and the `other`, and the version of `one`. */
export const pagesWith = (releases) =>
  bothWays(releases).flatMap(([one, other]) =>
    ['first', 'last'].map((turn) => [
      `one is ${one}, the other is ${other}, and one loads ${turn}`,
      () => {
        const copies = turn === 'first' ? loadCopies(one, other) : loadCopies(other, one)
        return { one: copies[one], other: copies[other] }
      },
      one,
    ]),
  )
