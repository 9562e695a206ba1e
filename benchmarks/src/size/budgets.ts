export interface Bundle {
  title: string
  /** What an app imports from each entry. `*` is everything. */
  imports: Record<string, string>
  /** The most gzipped bytes that CI allows. */
  budget: number
  /** The same job done with other libraries. */
  peers?: Record<string, Record<string, string>>
}

const withCreate = (entry: string, names: string): Bundle['imports'] => ({
  '@carafe/store': 'create',
  [entry]: names,
})

/** The three that the README quotes. */
export const headlines: Bundle[] = [
  {
    title: '`create`',
    imports: { '@carafe/store': 'create' },
    budget: 600,
    peers: {
      zustand: { 'zustand/vanilla': 'createStore' },
      nanostores: { nanostores: 'atom' },
      redux: { redux: 'legacy_createStore' },
    },
  },
  {
    title: '`create` + React `useSelector`',
    imports: withCreate('@carafe/store-react', 'useSelector'),
    budget: 1100,
    peers: {
      zustand: { zustand: 'create' },
      'zustand with an equality function': { 'zustand/traditional': 'createWithEqualityFn' },
      'redux + react-redux': {
        redux: 'legacy_createStore',
        'react-redux': 'Provider, useSelector',
      },
    },
  },
  {
    title: '`create` + React `Provider` + `connect`',
    imports: withCreate('@carafe/store-react', 'Provider, connect'),
    budget: 2400,
    peers: {
      'redux + react-redux': { redux: 'legacy_createStore', 'react-redux': 'Provider, connect' },
    },
  },
]

const wholeEntries: Record<string, number> = {
  '@carafe/store': 9000,
  '@carafe/store/connect': 9000,
  '@carafe/store/workflow': 9000,
  '@carafe/store/fp-ts': 9000,
  '@carafe/store/redux': 9000,
  '@carafe/store/persist': 9000,
  '@carafe/store/devtools': 9000,
  '@carafe/store-react': 9000,
  '@carafe/store-react/compat': 9000,
  '@carafe/store-react/concurrent': 9000,
  '@carafe/store-preact': 9000,
  '@carafe/store-preact/compat': 9000,
  '@carafe/store-vanilla': 9000,
}

export const others: Bundle[] = [
  { title: '`create` + `at`', imports: { '@carafe/store': 'create, at' }, budget: 9000 },
  {
    title: '`create` + Preact `useSelector`',
    imports: withCreate('@carafe/store-preact', 'useSelector'),
    budget: 9000,
  },
  {
    title: '`create` + vanilla `mount` + `useSelector`',
    imports: withCreate('@carafe/store-vanilla', 'mount, useSelector'),
    budget: 9000,
  },
  ...Object.entries(wholeEntries).map(([entry, budget]) => ({
    title: `All of \`${entry}\``,
    imports: { [entry]: '*' },
    budget,
  })),
]
