import { act as flush, Suspense, useContext, useLayoutEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { readPage } from '../../docs/markdown.ts'
import {
  act,
  compat,
  createProbe,
  h,
  hydrate,
  loadCompat,
  original,
  provide,
  render,
  set,
  storeOf,
} from '../support.ts'

beforeEach(() => {
  for (const method of ['error', 'warn']) vi.spyOn(console, method).mockImplementation(() => {})
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const checked = []

/** Checks the row of the reference that starts with `title`: what `observe` sees under each library. */
const row = (title, observe, expected) => {
  checked.push(title)
  test(title, async () => {
    const seen = {}
    for (const [name, library] of Object.entries({ original, compat })) {
      for (const method of ['error', 'warn']) console[method].mockClear()
      seen[name] = await observe(library)
    }
    expect(seen).toEqual(expected)
  })
}

const failureOf = (effect) => {
  try {
    effect()
  } catch (error) {
    return error.message
  }
}
const logged = (text, method = 'error') =>
  console[method].mock.calls.some((call) => call.some((part) => String(part).includes(text)))
const Text = ({ text }) => text

const inProduction = async (library, observe) => {
  vi.stubEnv('NODE_ENV', 'production')
  vi.resetModules()
  try {
    // react-redux reads NODE_ENV as it runs, and Carafe as it loads.
    return observe(library === compat ? await loadCompat() : library)
  } finally {
    vi.unstubAllEnvs()
  }
}

row(
  '`mapStateToProps` throws on a new state',
  async (library) => {
    const signOut = (library) => {
      console.error.mockClear()
      const store = storeOf({ user: { name: 'Ann' } })
      const mapState = vi.fn((state) => ({ text: state.user.name }))
      const view = provide(library, store, h(library.connect(mapState)(Text)))
      store.set({ user: null })
      const [text, logs] = [view.text(), logged('An error occurred in `mapStateToProps`')]
      mapState.mockClear()
      act(() => store.dispatch({ type: 'nothing' }))
      const retries = mapState.mock.calls.length > 0
      store.set({ user: undefined })
      return { text, logs, retries, unmountThrows: !!failureOf(() => view.update(null)) }
    }
    return { ...signOut(library), logsInProduction: (await inProduction(library, signOut)).logs }
  },
  {
    original: {
      text: 'Ann',
      logs: true,
      logsInProduction: false,
      retries: false,
      unmountThrows: true,
    },
    compat: {
      text: 'Ann',
      logs: true,
      logsInProduction: true,
      retries: true,
      unmountThrows: false,
    },
  },
)

row(
  '`mapStateToProps` throws for new own props',
  (library) => {
    const Name = library.connect((state, { id }) => ({ text: state[id].name }))(Text)
    const view = provide(library, storeOf({ a: { name: 'Ann' } }), h(Name, { id: 'a' }))
    const caught = !!failureOf(() => view.update(h(Name, { id: 'b' })))
    return { caught, text: view.text() }
  },
  { original: { caught: false, text: 'Ann' }, compat: { caught: true, text: '' } },
)

row(
  'Suspense hides a connected component',
  (library) => {
    const store = storeOf({ text: 'old' })
    const shown = h(library.connect((state) => state)(Text))
    const never = new Promise(() => {})
    const Sibling = ({ waits }) => {
      if (waits) throw never
    }
    const page = (waits) => h(Suspense, null, shown, h(Sibling, { waits }))
    const view = provide(library, store, page(false))
    view.update(page(true))
    store.set({ text: 'new' })
    view.update(page(false))
    return view.text()
  },
  { original: 'old', compat: 'new' },
)

row(
  'Several actions in one batch',
  (library) => {
    const store = storeOf({ a: 0, b: 0 })
    let runs = 0
    const Child = library.connect(({ b }, _own) => (runs++, { text: b }))(Text)
    const Parent = library.connect(({ a }) => ({ a }))(({ a, dispatch }) => {
      useLayoutEffect(() => void dispatch(set({ b: a })), [a])
      return h('p', null, a, h(Child, { a }))
    })
    const view = provide(library, store, h(Parent))
    runs = 0
    act(() => [1, 2].forEach((a) => store.dispatch(set({ a }))))
    return { text: view.text(), runs }
  },
  { original: { text: '22', runs: 4 }, compat: { text: '22', runs: 2 } },
)

row(
  "The order in which siblings' selectors run",
  ({ connect, useSelector, ...library }) => {
    const store = storeOf({ a: 0 })
    const order = []
    const Hooked = () => useSelector(() => (order.push('hook'), null))
    const Leaf = connect((_state) => (order.push('leaf'), {}))(() => null)
    const Branch = connect((_state) => (order.push('branch'), {}))(() => h(Leaf))
    const Root = connect((state) => state)(({ a }) => h('p', null, h(Hooked), h(Branch, { a })))
    provide(library, store, h(Root))
    order.length = 0
    store.set({ a: 1 })
    return order
  },
  { original: ['hook', 'branch', 'hook', 'leaf'], compat: ['hook', 'branch', 'leaf', 'hook'] },
)

row(
  'The four equality options',
  (library) => {
    const store = storeOf({ a: 0 })
    const names = [
      'areStatesEqual',
      'areOwnPropsEqual',
      'areStatePropsEqual',
      'areMergedPropsEqual',
    ]
    const options = Object.fromEntries(names.map((name) => [name, vi.fn(Object.is)]))
    const merge = (own) => own
    provide(library, store, h(library.connect((state) => state, null, merge, options)(Text)))
    for (const name of names) options[name].mockClear()
    act(() => store.dispatch({ type: 'nothing' }))
    return names.filter((name) => options[name].mock.calls.length)
  },
  { original: ['areStatesEqual', 'areOwnPropsEqual'], compat: ['areStatesEqual'] },
)

row(
  '`mapStateToProps` returns a class instance',
  (library) => {
    const store = storeOf({ a: 0 })
    const merge = vi.fn(({ a }) => ({ text: a }))
    const inheriting = ({ a }) => Object.create(Object.assign(Object.create({}), { a }))
    const view = provide(library, store, h(library.connect(inheriting, null, merge)(Text)))
    store.set({ a: 1 })
    return { text: view.text(), warns: logged('must return a plain object') }
  },
  { original: { text: '0', warns: true }, compat: { text: '1', warns: true } },
)

row(
  '`dependsOnOwnProps` on the function that a factory returns',
  (library) =>
    [{}, { dependsOnOwnProps: true }].map((marks) => {
      const mapState = vi.fn((_state, _own) => ({}))
      const factory = Object.assign(
        () => Object.assign(mapState, { dependsOnOwnProps: false }),
        marks,
      )
      const Connected = library.connect(factory)(Text)
      const view = provide(library, storeOf({}), h(Connected, { text: 'a' }))
      mapState.mockClear()
      view.update(h(Connected, { text: 'b' }))
      return mapState.mock.calls.length ? 'ignored' : 'counts'
    }),
  { original: ['counts', 'counts'], compat: ['ignored', 'counts'] },
)

row(
  'Statics named like members of every function',
  ({ connect }) => {
    const Connected = connect()(
      Object.assign(() => null, { bind: 1, call: 1, toString: 1, own: 1 }),
    )
    return Object.keys(Connected).filter((key) => Connected[key] === 1)
  },
  { original: ['bind', 'call', 'own'], compat: ['own'] },
)

row(
  'A component with a `store` prop hydrates',
  async ({ connect, Provider }) => {
    const { Probe, renders } = createProbe()
    const own = h(connect((state) => state)(Probe), { store: storeOf({ from: 'own' }) })
    const container = Object.assign(document.createElement('div'), { innerHTML: '<b></b>' })
    const props = { store: storeOf({}), serverState: { from: 'server' } }
    const unmount = await hydrate(h(Provider, props, own), container)
    unmount()
    return renders[0].from
  },
  { original: 'server', compat: 'own' },
)

row(
  "The context's `subscription` below a connected component",
  (library) => {
    const outlines = []
    const subscriptions = []
    const Spy = () => void subscriptions.push(useContext(library.ReactReduxContext).subscription)
    const Connected = library.connect((state) => state)(Spy)
    provide(library, storeOf({}), h('p', null, h(Spy), h(Connected)))
    for (const one of subscriptions) outlines.push([one.isSubscribed(), !!one.onStateChange])
    return { provider: outlines[0], connected: outlines[1] }
  },
  {
    original: { provider: [true, true], connected: [true, true] },
    compat: { provider: [true, true], connected: [false, false] },
  },
)

row(
  '`stabilityCheck` or `identityFunctionCheck` changes',
  ({ Provider, useSelector }) => {
    const store = storeOf({})
    const Sloppy = () =>
      void [
        useSelector((state) => state),
        useSelector(
          () => ({}),
          () => false,
        ),
      ]
    const root = createRoot(document.createElement('div'))
    const show = (check, child) => {
      const props = { store, stabilityCheck: check, identityFunctionCheck: check }
      flush(() => root.render(h(Provider, props, child)))
    }
    show('never')
    show('once', h(Sloppy))
    flush(() => root.unmount())
    return ['different result', 'root state'].map((text) => logged(text, 'warn'))
  },
  { original: [false, false], compat: [true, true] },
)

const slipsIn = (library) => {
  const Hooked = ({ selector }) => void library.useSelector(selector)
  const Connected = library.connect((state) => state)(Text)
  return [
    () => render(h(Hooked, { selector: () => 0 })),
    () => render(h(Connected)),
    () => provide(library, storeOf({}), h(Hooked)),
  ].map(failureOf)
}
const phrases = [
  'could not find react-redux context value',
  'Could not find "store" in the context of "Connect(Text)"',
  'You must pass a selector to useSelector',
].map((phrase) => expect.stringContaining(phrase))

row(
  'A missing Provider or a wrong argument in production',
  (library) => inProduction(library, slipsIn),
  {
    original: Array(3).fill(expect.stringMatching(/Cannot (read|destructure)|is not a function/)),
    compat: phrases,
  },
)

row('The text of warnings and errors', slipsIn, { original: phrases, compat: phrases })

test('every row of the reference is checked here, or in test/packaging/stand-in.e2e.ts', () => {
  const [, section] = readPage('docs/reference/react-redux.md').split(/^## What differs$/m)
  const titles = section
    .split('\n## ')[0]
    .match(/(?<=^\| )[^|]+/gm)
    .slice(2)
  const others = titles.filter((title) => !checked.some((start) => title.startsWith(start)))
  expect(others).toEqual(
    ['Server Component', 'alternate-renderers'].map((text) => expect.stringContaining(text)),
  )
})
