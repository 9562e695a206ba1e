/** The folders of packages/store/src, each with those that it may import. */
const shared = {
  values: [],
  core: ['values'],
  derived: ['values', 'core'],
  views: ['values', 'core'],
  connect: ['values', 'core', 'views'],
  'react-redux': ['values', 'core', 'views', 'connect'],
}

const optIn = ['devtools', 'eslint', 'fp-ts', 'persist', 'redux', 'table', 'undo', 'workflow']

const layers = {
  ...shared,
  ...Object.fromEntries(optIn.map((name) => [name, ['values', 'core', 'derived']])),
}

const restrict = (files, regex, message) => ({
  files: [files],
  // An entry's index.ts only lists its exports, and nothing imports it. Tests may import anything.
  ignores: ['**/index.ts', '**/*.{test,test-d,e2e}.ts', '**/test/**'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
})

/** ESLint settings that keep the store's imports pointing one way. */
export const importDirection = [
  restrict('packages/store/src/*/**/*.ts', '^\\.\\./', 'Give this folder a place in layers.js.'),
  ...Object.entries(layers).map(([name, below]) =>
    restrict(
      `packages/store/src/${name}/**/*.ts`,
      `^\\.\\./(?!(${below.join('|')})/)|/index\\.ts$|^@carafe/`,
      `${name}/ may import only ${['its own files', ...below].join(', ')}, and no index.ts.`,
    ),
  ),
]
