export interface Contestant {
  name: string
  layer: 'React' | 'Preact' | 'Vanilla'
  /** The file under `src` and the export that set its page up. */
  setup: [file: string, name: string]
  alias?: Record<string, string>
  /** Whether it is also run with rows in a Map and in an object. */
  everyShape?: boolean
}

const compat = { 'react-redux': '@carafe/store-react/compat' }

export const contestants = {
  at: {
    name: 'Carafe at',
    layer: 'React',
    setup: ['react/carafe.tsx', 'throughAt'],
    everyShape: true,
  },
  atRoot: { name: 'Carafe at, root write', layer: 'React', setup: ['react/carafe.tsx', 'onRoot'] },
  useSelector: {
    name: 'Carafe useSelector',
    layer: 'React',
    setup: ['react/carafe.tsx', 'selectors'],
    everyShape: true,
  },
  connect: { name: 'Carafe connect', layer: 'React', setup: ['react/carafe.tsx', 'connected'] },
  compatHooks: {
    name: 'Carafe compat useSelector',
    layer: 'React',
    setup: ['react/redux.tsx', 'selectors'],
    alias: compat,
  },
  compatConnect: {
    name: 'Carafe compat connect',
    layer: 'React',
    setup: ['react/redux.tsx', 'connected'],
    alias: compat,
  },
  reduxHooks: {
    name: 'react-redux useSelector',
    layer: 'React',
    setup: ['react/redux.tsx', 'selectors'],
  },
  reduxConnect: {
    name: 'react-redux connect',
    layer: 'React',
    setup: ['react/redux.tsx', 'connected'],
  },
  zustand: {
    name: 'zustand',
    layer: 'React',
    setup: ['react/zustand.tsx', 'selectors'],
    everyShape: true,
  },
  tanstack: { name: 'TanStack Store', layer: 'React', setup: ['react/tanstack.tsx', 'selectors'] },
  jotai: { name: 'jotai', layer: 'React', setup: ['react/jotai.tsx', 'atoms'] },
  nanostores: { name: 'nanostores', layer: 'React', setup: ['react/nanostores.tsx', 'atoms'] },
  signals: { name: 'Preact Signals', layer: 'React', setup: ['react/signals.tsx', 'signals'] },
  local: { name: 'local state', layer: 'React', setup: ['react/local.tsx', 'local'] },
  localWithCopy: {
    name: 'local state + array copy',
    layer: 'React',
    setup: ['react/local.tsx', 'localWithCopy'],
  },
  preactAt: { name: 'Carafe at', layer: 'Preact', setup: ['preact/carafe.ts', 'throughAt'] },
  preactSelector: {
    name: 'Carafe useSelector',
    layer: 'Preact',
    setup: ['preact/carafe.ts', 'selectors'],
  },
  preactSignals: {
    name: 'Preact Signals',
    layer: 'Preact',
    setup: ['preact/signals.ts', 'signals'],
  },
  preactLocal: { name: 'local state', layer: 'Preact', setup: ['preact/local.ts', 'local'] },
  vanillaAt: { name: 'Carafe at', layer: 'Vanilla', setup: ['vanilla/carafe.ts', 'throughAt'] },
  vanillaNanostores: {
    name: 'nanostores',
    layer: 'Vanilla',
    setup: ['vanilla/nanostores.ts', 'atoms'],
  },
} satisfies Record<string, Contestant>

export type ContestantId = keyof typeof contestants
