import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import base from '../../vitest.config.ts'

/** The store and each adapter once, on the source. */
const names = ['store', 'react-19', 'preact-11', 'vanilla']

/** The tests of the entries that are not mutated would slow every mutant's run. */
const exclude = [
  '**/{node_modules,examples,benchmarks}/**',
  '**/{compat,concurrent,devtools,eslint,fp-ts,redux}/**',
  // It changes Preact for every other file in the same worker.
  '**/with-preact-compat.test.ts',
]

const overrides = {
  exclude,
  setupFiles: [fileURLToPath(new URL('setup.ts', import.meta.url))],
  // Stryker runs tests in threads, which refuse --expose-gc, so it gives that flag to the process.
  pool: 'threads',
  execArgv: [],
  // Loading jsdom anew for each file would take far longer than the tests.
  isolate: false,
}

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    projects: (base.test.projects as TestProjectInlineConfiguration[])
      .filter(({ test }) => names.includes(test.name as string))
      .map((project) => ({ ...project, test: { ...project.test, ...overrides } })),
  },
})
