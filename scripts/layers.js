const base = ['values', 'core', 'derived']

/** The folders of packages/store/src, each with those that it may import. */
const layers = {
  values: [],
  core: ['values'],
  derived: ['values', 'core'],
  views: ['values', 'core'],
  connect: ['values', 'core', 'views'],
  'react-redux': ['values', 'core', 'views', 'connect'],
  patch: ['values', 'core'],
  optimistic: [...base, 'patch'],
  undo: [...base, 'patch'],
  workflow: [...base, 'optimistic'],
  saving: [...base, 'patch'],
  persist: [...base, 'patch', 'saving'],
  offline: [...base, 'patch', 'saving', 'table', 'optimistic'],
  ...Object.fromEntries(
    ['devtools', 'eslint', 'fp-ts', 'redux', 'table'].map((name) => [name, base]),
  ),
}

const restrict = (files, ...patterns) => ({
  files: [`packages/store/src/${files}`],
  // An entry's index.ts only lists its exports, and nothing imports it. Tests may import anything.
  ignores: ['**/index.ts', '**/*.{test,test-d,e2e}.ts', '**/test/**'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

/** The rules for a folder's own files, and for those one level down, which are further from `src`. */
const forFolder = ([name, below]) =>
  [
    ['*.ts', '\\.\\./'],
    ['*/*.ts', '\\.\\./\\.\\./'],
  ].map(([files, up]) =>
    restrict(
      `${name}/${files}`,
      {
        regex: `^${up}(?!(${below.join('|')})/|protocol\\.ts$)|/index\\.ts$|^@carafe/`,
        message: `${name}/ may import only ${['its own files', ...below].join(', ')}, and no index.ts.`,
      },
      { regex: '/core/runtime\\.ts$', message: 'Outside core/, ask core/phase.ts.' },
    ),
  )

/** ESLint settings that keep the store's imports pointing one way. */
export const importDirection = [
  restrict('*/**/*.ts', { regex: '^\\.\\./', message: 'Give this folder a place in layers.js.' }),
  ...Object.entries(layers).flatMap(forFolder),
]
