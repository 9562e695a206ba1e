import { expect, test, vi } from 'vitest'
import { describeBoth, h, provide, render, storeOf, takeLogs } from './support.ts'

describeBoth((library) => {
  const { shallowEqual, useDispatch, useSelector, useStore } = library
  const NO_CHECKS = { stabilityCheck: 'never', identityFunctionCheck: 'never' }

  /** Mounts a hook, and keeps what it gives in each render. */
  const setUp = (useHook, providerProps = NO_CHECKS) => {
    const store = storeOf({ a: 1, b: 1 })
    const values = []
    const Reader = (props) => (values.push(useHook(props)), null)
    const view = provide(library, store, h(Reader), providerProps)
    return { store, values, view, pass: (props) => view.update(h(Reader, props)) }
  }

  test('a selector runs once per new state, and only a new result renders', () => {
    const selector = vi.fn(({ a }) => a)
    const { store, values, pass } = setUp(() => useSelector(selector))
    store.set({ b: 2 })
    store.set(undefined)
    store.set({ a: 2 })
    pass({})
    expect([values, selector.mock.calls.length]).toEqual([[1, 2, 2], 3])
  })

  test('an inline selector also runs once in each render, and sees the new props there', () => {
    const log = vi.fn()
    const { store, values, pass } = setUp(({ name = 'a' }) =>
      useSelector((state) => (log(), state[name])),
    )
    store.set({ a: 2 })
    pass({ name: 'b' })
    expect([values, log.mock.calls.length]).toEqual([[1, 2, 1], 4])
  })

  test.each([
    ['a function', shallowEqual],
    ['an option', { equalityFn: shallowEqual }],
  ])('equality as %s keeps the result by identity, across selectors too', (_, second) => {
    const { store, values, pass } = setUp(() => useSelector(({ a }) => ({ a }), second))
    store.set({ b: 2 })
    pass({})
    store.set({ a: 2 })
    expect(values).toEqual([{ a: 1 }, { a: 1 }, { a: 2 }])
    expect(values[1]).toBe(values[0])
  })

  test('the equality function gets the old result first', () => {
    const equals = vi.fn(() => true)
    setUp(() => useSelector(({ a }) => a, equals)).store.set({ a: 2 })
    expect(equals.mock.calls).toEqual([[1, 2]])
  })

  test('a selector that builds a fresh object renders once per new state', () => {
    const { store, values } = setUp(() => useSelector(({ a }) => [a]))
    store.set({ b: 2 })
    expect(values).toEqual([[1], [1]])
  })

  test('no selector runs after unmount', () => {
    const selector = vi.fn(({ a }) => a)
    const { store, view } = setUp(() => useSelector(selector))
    view.update(null)
    store.set({ a: 2 })
    expect(selector).toHaveBeenCalledTimes(1)
  })

  test("a selector's error reaches the boundary", () => {
    const { store } = setUp(() => useSelector(({ a }) => a.toFixed()))
    expect(() => store.set({ a: null })).toThrow(TypeError)
  })

  test('useStore and useDispatch give the store and its dispatch, and do not subscribe', () => {
    const { store, values } = setUp(() => [useStore(), useDispatch()])
    store.set({ a: 2 })
    expect(values).toEqual([[store, store.dispatch]])
  })

  test('withTypes gives the hook itself', () => {
    const made = [
      library.createSelectorHook(),
      library.createDispatchHook(),
      library.createStoreHook(),
    ]
    for (const hook of [useSelector, useDispatch, useStore, ...made])
      expect(hook.withTypes()).toBe(hook)
  })

  test.each([
    [[], 'You must pass a selector to useSelector'],
    [['a'], 'You must pass a function as a selector to useSelector'],
    [
      [() => 1, { equalityFn: 1 }],
      'You must pass a function as an equality function to useSelector',
    ],
  ])('useSelector refuses the arguments %o', (args, message) => {
    expect(() => setUp(() => useSelector(...args))).toThrow(message)
    // Outside a component too, ahead of the framework's complaint about that.
    expect(() => useSelector(...args)).toThrow(message)
  })

  test('each hook needs a Provider', () => {
    for (const useHook of [useSelector, useDispatch, useStore]) {
      expect(() => render(h(() => (useHook(() => 1), null)))).toThrow(
        'could not find react-redux context value; please ensure the component is wrapped in a <Provider>',
      )
    }
  })

  test('an unstable selector is a warning that names it and shows both results', () => {
    const selectList = ({ a }) => [a]
    setUp(() => useSelector(selectList), {})
    expect(takeLogs('warn')).toEqual([
      [
        expect.stringContaining(
          'Selector selectList returned a different result when called with the same parameters',
        ),
        { state: { a: 1, b: 1 }, selected: [1], selected2: [1], stack: expect.any(String) },
      ],
    ])
  })

  test('the stability check uses the equality function, and costs one more run', () => {
    const selector = vi.fn(({ a }) => [a])
    setUp(() => useSelector(selector, shallowEqual), {}).store.set({ b: 2 })
    expect(selector).toHaveBeenCalledTimes(3)
  })

  test('selecting the whole state is a warning', () => {
    setUp(() => useSelector((state) => state), {})
    expect(takeLogs('warn')).toEqual([
      [
        expect.stringContaining('Selector unknown returned the root state when called'),
        { stack: expect.any(String) },
      ],
    ])
  })

  test.each([
    [undefined, undefined, 1],
    ['always', undefined, 3],
    ['never', undefined, 0],
    ['never', 'once', 1],
    ['always', 'never', 0],
    ['once', 'always', 3],
  ])(
    'with %s on the Provider and %s on the hook, each check warns %i times',
    (outer, inner, times) => {
      for (const [check, selector] of [
        ['stabilityCheck', () => []],
        ['identityFunctionCheck', (state) => state],
      ]) {
        const devModeChecks = inner && { [check]: inner }
        const { store } = setUp(() => useSelector(selector, { devModeChecks }), { [check]: outer })
        store.set({ a: 2 })
        store.set({ a: 3 })
        expect(takeLogs('warn')).toHaveLength(times)
      }
    },
  )
})
