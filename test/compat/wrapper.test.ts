import { expect, test } from 'vitest'
import {
  compat,
  createProbe,
  describeBoth,
  framework,
  h,
  original,
  provide,
  render,
  storeOf,
  takeLogs,
} from './support.ts'

const { Component, createRef } = framework

test('the exports are those of react-redux', () => {
  expect(Object.keys(compat).sort()).toEqual(Object.keys(original).sort())
})

describeBoth((library) => {
  const { batch, connect, legacy_connect, shallowEqual } = library
  const show = (element) => provide(library, storeOf({ a: 1 }), element)
  const { Probe } = createProbe()

  test('the wrapper is named after the component, and WrappedComponent is the innermost one', () => {
    const Twice = legacy_connect()(connect()(Probe))
    expect([Twice.displayName, Twice.WrappedComponent]).toEqual(['Connect(Connect(Probe))', Probe])
    expect(connect()(() => null).displayName).toBe('Connect(Component)')
  })

  test("statics are taken over, inherited ones and getters too, but not the framework's", () => {
    const symbol = Symbol()
    let reads = 0
    class Base extends Component {
      static inherited = 'base'
      static overridden = 'base'
      static load() {}
    }
    class Page extends Base {
      static overridden = 'page'
      static [symbol] = 'symbol'
      static defaultProps = { text: 'default' }
      static getDerivedStateFromProps = () => null
      static get reads() {
        return ++reads
      }
    }
    const Connected = connect()(Page)
    expect([Connected.inherited, Connected.overridden, Connected[symbol]]).toEqual([
      'base',
      'page',
      'symbol',
    ])
    expect([Connected.load, Connected.reads, Connected.reads]).toEqual([Base.load, 1, 2])
    expect([Connected.defaultProps, Connected.getDerivedStateFromProps]).toEqual([
      undefined,
      undefined,
    ])
  })

  test.each([[null], [({ a }) => ({ a })]])(
    'forwardRef gives the ref to the instance',
    (mapState) => {
      class Field extends Component {
        render = () => null
      }
      const ref = createRef()
      show(h(connect(mapState, null, null, { forwardRef: true })(Field), { ref }))
      expect(ref.current).toBeInstanceOf(Field)
    },
  )

  test('a tag name can be connected', () => {
    const Link = connect(({ a }) => ({ href: `/${a}` }), {})('a')
    expect(show(h(Link)).container.innerHTML).toBe('<a href="/1"></a>')
  })

  test('what is no component is refused', () => {
    for (const wrong of [undefined, null, {}, 1, h('b')]) {
      expect(() => connect()(wrong)).toThrow(
        /You must pass a component to the function returned by connect/,
      )
    }
  })

  test.each(['mapStateToProps', 'mapDispatchToProps', 'mergeProps'].map((name, at) => [name, at]))(
    'an invalid %s fails the first render',
    (name, at) => {
      const Connected = connect(...[null, null, null].with(at, 'text'))(Probe)
      expect(() => show(h(Connected))).toThrow(
        `Invalid value of type string for ${name} argument when connecting component Probe.`,
      )
    },
  )

  test('a missing Provider is an error that names the component', () => {
    expect(() => render(h(connect()(Probe)))).toThrow(
      'Could not find "store" in the context of "Connect(Probe)"',
    )
  })

  test.each(
    ['mapStateToProps', 'mapDispatchToProps', 'mergeProps'].flatMap((name, at) =>
      [undefined, null, 1, [], new Map()].map((result) => [name, result, at]),
    ),
  )('%s returning %o is a warning, once', (name, result, at) => {
    const store = storeOf({ a: 1 })
    const args = [({ a }) => ({ a }), null, null].with(at, () => result)
    provide(library, store, h(connect(...args)(Probe)))
    store.set({ a: 2 })
    expect(takeLogs('error')).toEqual([
      [`${name}() in Connect(Probe) must return a plain object. Instead received ${result}.`],
    ])
  })

  test('mapState may go from nothing to props and back', () => {
    const store = storeOf({ props: undefined })
    const view = provide(library, store, h(connect(({ props }) => props)(Probe)))
    const texts = [{ text: 'x' }, null].map((props) => (store.set({ props }), view.text()))
    expect([texts, takeLogs('error').length]).toEqual([['x', ''], 1])
  })

  test('the pure option is a warning, once', () => {
    connect(null, null, null, { pure: false })
    connect(null, null, null, { pure: true })
    expect(takeLogs('error')).toEqual([
      [expect.stringContaining('The `pure` option has been removed')],
    ])
  })

  test('shallowEqual compares own enumerable string keys, whatever the kind of object', () => {
    const pairs = [
      [NaN, NaN, true],
      [0, -0, false],
      [null, {}, false],
      [{ a: 1 }, { a: 1 }, true],
      [{ a: {} }, { a: {} }, false],
      [{ a: undefined }, { b: undefined }, false],
      [{ a: 1 }, { a: 1, b: undefined }, false],
      [[1], { 0: 1 }, true],
      [new Map([[1, 2]]), new Map(), true],
      [new Date(0), new Date(1), true],
      [Object.create({ a: 1 }), {}, true],
      [Object.create({ a: 1 }), { a: 1 }, false],
      [{ [Symbol()]: 1 }, {}, true],
      [() => {}, () => {}, false],
    ]
    for (const [a, b, equal] of pairs)
      expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([equal, equal])
  })

  test('batch runs its callback at once', () => {
    let runs = 0
    expect([batch(() => ++runs), runs]).toEqual([undefined, 1])
  })
})
