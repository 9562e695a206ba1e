import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** Unit tests run on the source. Tests named `*.e2e.ts` run on the built packages. */
const sources = [
  { find: /^@carafe\/([\w-]+)$/, replacement: path('./packages/$1/src/index.ts') },
  { find: /^@carafe\/([\w-]+)\/([\w-]+)$/, replacement: path('./packages/$1/src/$2/index.ts') },
]

/** The leak tests collect garbage for real. */
const execArgv = ['--expose-gc']

/** Enough for the property tests, under coverage, on a slow machine. No test is about speed. */
const testTimeout = 60_000

/** Runs an adapter's own tests and the shared suites, with the framework installed under `root`. */
const adapter = (name: string, layer: string, root = '.'): TestProjectInlineConfiguration => ({
  root: path(root),
  resolve: {
    alias: [...sources, { find: '#driver', replacement: path(`./test/views/drivers/${layer}.ts`) }],
    dedupe: ['react', 'react-dom', 'react-redux', 'preact', 'preact-render-to-string'],
  },
  test: {
    name,
    dir: path('.'),
    environment: 'jsdom',
    // Each file still gets a world of its own, but jsdom is loaded once per worker, which halves the time.
    pool: 'vmForks',
    execArgv,
    testTimeout,
    include: [
      `packages/store-${layer}/src/**/*.test.ts`,
      'test/views/**/*.test.ts',
      ...(layer === 'vanilla' ? [] : ['test/compat/*.test.ts', `test/compat/${layer}/*.test.ts`]),
    ],
  },
})

/** Whole apps and pages in Chromium, which take too long for `npm test`. */
const pages = ['examples/**/*.e2e.ts', 'test/{server,transitions}/*.e2e.ts']

const onBuild = (
  name: string,
  include: string[],
  exclude: string[] = [],
): TestProjectInlineConfiguration => ({
  test: {
    name,
    include,
    exclude: [...defaultExclude, ...exclude],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})

export default defineConfig({
  test: {
    // Vitest's default leaves one core idle, which on a machine with two is half of it.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.{test,test-d,e2e}.ts'],
      reporter: [['text', { skipFull: true }], 'html'],
      thresholds: { statements: 97, branches: 95, functions: 97, lines: 98 },
    },
    projects: [
      {
        resolve: { alias: sources },
        test: {
          name: 'store',
          execArgv,
          testTimeout,
          include: ['packages/store/src/**/*.test.ts', 'examples/*/src/**/*.test.ts'],
        },
      },
      adapter('react-19', 'react'),
      adapter('react-18', 'react', './test/previous-majors'),
      adapter('preact-11', 'preact'),
      adapter('preact-10', 'preact', './test/previous-majors'),
      adapter('vanilla', 'vanilla'),
      onBuild('e2e', ['**/*.e2e.ts'], pages),
      onBuild('pages', pages),
    ],
  },
})
