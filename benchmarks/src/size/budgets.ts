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

/** The smallest imports, beside other libraries'. */
export const cores: Bundle[] = [
  {
    title: '`create`',
    imports: { '@carafe/store': 'create' },
    budget: 700,
    peers: {
      zustand: { 'zustand/vanilla': 'createStore' },
      nanostores: { nanostores: 'atom' },
      redux: { redux: 'legacy_createStore' },
    },
  },
  {
    title: '`create` + React `useSelector`',
    imports: withCreate('@carafe/store-react', 'useSelector'),
    budget: 1300,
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
    budget: 3200,
    peers: {
      'redux + react-redux': { redux: 'legacy_createStore', 'react-redux': 'Provider, connect' },
    },
  },
]

const withReact = (imports: Bundle['imports']): Bundle['imports'] => ({
  '@carafe/store': 'create, at',
  '@carafe/store-react': 'useState',
  ...imports,
})

/** All that an app imports. The README quotes them. */
export const apps: Bundle[] = [
  {
    title: 'A saved theme: `create`, `remember`',
    imports: withCreate('@carafe/store/persist', 'remember'),
    budget: 2300,
  },
  {
    title: 'A long list in React: `create`, `at`, `table`, `query`, `useState`',
    imports: withReact({ '@carafe/store/table': 'table, query' }),
    budget: 7800,
  },
  {
    title: 'An offline app: those, with `groupBy`, `undoable`, `database` and `outbox`',
    imports: withReact({
      '@carafe/store/table': 'table, query, groupBy',
      '@carafe/store/undo': 'undoable',
      '@carafe/store/offline': 'database, outbox',
    }),
    budget: 31_500,
  },
]

const wholeEntries: Record<string, number> = {
  '@carafe/store': 6300,
  '@carafe/store/connect': 7100,
  '@carafe/store/table': 8100,
  '@carafe/store/patch': 3200,
  '@carafe/store/offline': 23_100,
  '@carafe/store/workflow': 7000,
  '@carafe/store/undo': 7550,
  '@carafe/store/fp-ts': 2100,
  '@carafe/store/redux': 2700,
  '@carafe/store/persist': 12_300,
  '@carafe/store/devtools': 6000,
  '@carafe/store-react': 4300,
  '@carafe/store-react/compat': 5300,
  '@carafe/store-react/concurrent': 4500,
  '@carafe/store-preact': 5000,
  '@carafe/store-preact/compat': 5900,
  '@carafe/store-vanilla': 6400,
}

export const others: Bundle[] = [
  { title: '`create` + `at`', imports: { '@carafe/store': 'create, at' }, budget: 3100 },
  {
    title: '`create` + `table`',
    imports: withCreate('@carafe/store/table', 'table'),
    budget: 3750,
  },
  {
    title: '`create` + `table` + `query`',
    imports: withCreate('@carafe/store/table', 'table, query'),
    budget: 5350,
  },
  {
    title: 'The same, with `mapRows`, `groupBy`, `join` and `summary`',
    imports: withCreate('@carafe/store/table', 'table, query, mapRows, groupBy, join, summary'),
    budget: 6900,
  },
  {
    title: '`create` + `table` + `database`',
    imports: { ...withCreate('@carafe/store/table', 'table'), '@carafe/store/offline': 'database' },
    budget: 16_450,
  },
  { title: '`persist`', imports: { '@carafe/store/persist': 'persist' }, budget: 11_790 },
  {
    title: '`create` + `optimistic`',
    imports: withCreate('@carafe/store/workflow', 'optimistic'),
    budget: 5800,
  },
  {
    title: '`create` + `undoable`',
    imports: withCreate('@carafe/store/undo', 'undoable'),
    budget: 7550,
  },
  {
    title: '`create` + Preact `useSelector`',
    imports: withCreate('@carafe/store-preact', 'useSelector'),
    budget: 1850,
  },
  {
    title: '`create` + vanilla `mount` + `useSelector`',
    imports: withCreate('@carafe/store-vanilla', 'mount, useSelector'),
    budget: 2750,
  },
  ...Object.entries(wholeEntries).map(([entry, budget]) => ({
    title: `All of \`${entry}\``,
    imports: { [entry]: '*' },
    budget,
  })),
]
