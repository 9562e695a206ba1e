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
    budget: 650,
    peers: {
      zustand: { 'zustand/vanilla': 'createStore' },
      nanostores: { nanostores: 'atom' },
      redux: { redux: 'legacy_createStore' },
    },
  },
  {
    title: '`create` + React `useSelector`',
    imports: withCreate('@carafe/store-react', 'useSelector'),
    budget: 1150,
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
    budget: 2600,
    peers: {
      'redux + react-redux': { redux: 'legacy_createStore', 'react-redux': 'Provider, connect' },
    },
  },
]

const wholeEntries: Record<string, number> = {
  '@carafe/store': 5400,
  '@carafe/store/connect': 6400,
  '@carafe/store/table': 4900,
  '@carafe/store/workflow': 4400,
  '@carafe/store/undo': 4100,
  '@carafe/store/fp-ts': 2100,
  '@carafe/store/redux': 2600,
  '@carafe/store/persist': 11_900,
  '@carafe/store/devtools': 5900,
  '@carafe/store-react': 3600,
  '@carafe/store-react/compat': 4600,
  '@carafe/store-react/concurrent': 4200,
  '@carafe/store-preact': 4200,
  '@carafe/store-preact/compat': 5100,
  '@carafe/store-vanilla': 5600,
}

export const others: Bundle[] = [
  { title: '`create` + `at`', imports: { '@carafe/store': 'create, at' }, budget: 2800 },
  {
    title: '`create` + `table`',
    imports: withCreate('@carafe/store/table', 'table'),
    budget: 2650,
  },
  {
    title: '`create` + `table` + `query`',
    imports: withCreate('@carafe/store/table', 'table, query'),
    budget: 3750,
  },
  {
    title: '`create` + `optimistic`',
    imports: withCreate('@carafe/store/workflow', 'optimistic'),
    budget: 3300,
  },
  {
    title: '`create` + `undoable`',
    imports: withCreate('@carafe/store/undo', 'undoable'),
    budget: 4100,
  },
  {
    title: '`create` + Preact `useSelector`',
    imports: withCreate('@carafe/store-preact', 'useSelector'),
    budget: 1600,
  },
  {
    title: '`create` + vanilla `mount` + `useSelector`',
    imports: withCreate('@carafe/store-vanilla', 'mount, useSelector'),
    budget: 2400,
  },
  ...Object.entries(wholeEntries).map(([entry, budget]) => ({
    title: `All of \`${entry}\``,
    imports: { [entry]: '*' },
    budget,
  })),
]
