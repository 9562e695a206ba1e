import { transaction } from '@carafe/store'
import { describe, expect, test, vi } from 'vitest'
import { act, component, connect, h, mountEffects, Provider, render, useState } from '#driver'
import { forbidWarnings, foreignStore, patch, set, sourceKinds, storeOf } from '../support.ts'

forbidWarnings()

const Text = component(({ text }) => text)
const pass = (Child) => component((props) => h(Child, props))

/** What may stand between a connected list and its connected rows. */
const middles = Object.entries({
  nothing: (Row) => Row,
  'a plain component': pass,
  'a connected component that does not subscribe': (Row, options) =>
    connect(null, {}, null, options)(pass(Row)),
  'a connected component that has no cause to render': (Row, options) =>
    connect(() => ({}), {}, null, options)(pass(Row)),
  'a component connected to another store': (Row) =>
    connect(() => ({}), {}, null, { store: storeOf(0) })(pass(Row)),
})

/** A list that tells each row its name, so that a row can see whether its props fit the state. */
const createList = (options, between = (Row) => Row, Leaf = Text) => {
  const stale = []
  const mapRow = (names, { id, name }) => {
    if (names[id]?.[0] !== name) stale.push({ id, name, names })
    return { text: names[id] }
  }
  const Row = between(connect(mapRow, {}, null, options)(Leaf), options)
  // Only the initial is passed down, so a row can change while its own props do not.
  const mapList = (names) => Object.fromEntries(Object.keys(names).map((id) => [id, names[id][0]]))
  const List = connect(
    mapList,
    {},
    null,
    options,
  )(
    component((initials) =>
      Object.entries(initials).map(([id, name]) => h(Row, { id, name, key: id })),
    ),
  )
  return { List, stale }
}

describe.each(middles)('with %s in between', (_, between) => {
  test.each(['a Provider', 'no Provider'])('and %s, no row sees stale props', (way) => {
    const store = storeOf({ a: 'Ada', b: 'Bob' })
    const { List, stale } = createList(way === 'a Provider' ? {} : { store }, between)
    const view = render(way === 'a Provider' ? h(Provider, { store }, h(List)) : h(List))
    for (const names of [
      { a: 'Alan', b: 'Bob' },
      { a: 'Eve', b: 'Bill' },
      { b: 'Ben' },
      { c: 'Cy', b: 'Ben' },
      {},
    ]) {
      act(set(store, names))
      expect(view.text()).toBe(Object.values(names).join(''))
    }
    expect(stale).toEqual([])
  })

  test.each([
    ['one batch', (work) => work],
    ['a transaction', transaction],
  ])('a row that is changed and then removed in %s sees no stale props', (_, together) => {
    const store = storeOf({ a: 'Ada', b: 'Bob' })
    const { List, stale } = createList({ store }, between)
    const view = render(h(List))
    const states = [{ a: 'Alan', b: 'Bob' }, { b: 'Bob' }, { b: 'Ben' }]
    act(together(() => states.forEach((names) => set(store, names)())))
    expect([view.text(), stale]).toEqual(['Ben', []])
  })
})

test.each(sourceKinds)('it holds on %s', (_, make) => {
  const { source, write } = make({ a: 'Ada', b: 'Bob' })
  const { List, stale } = createList({ store: source })
  const view = render(h(List))
  act(write({ b: 'Eve' }))
  act(write({ b: 'Emma' }))
  expect([view.text(), stale]).toEqual(['Emma', []])
})

test('it holds when an item is deleted from a timer', async () => {
  const store = storeOf({ a: 'Ada', b: 'Bob' })
  const { List, stale } = createList({ store })
  const view = render(h(List))
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  setTimeout(set(store, { b: 'Ben' }))
  await expect.poll(view.text, { timeout: 4000 }).toBe('Ben')
  vi.unstubAllGlobals()
  expect(stale).toEqual([])
})

describe.each(Object.entries(mountEffects))(
  'when a row updates the store in its %s',
  (_, useMountEffect) => {
    const rowThat = (writerId, effect) =>
      component(({ id, text }) => {
        useMountEffect(() => id === writerId && effect())
        return text
      })

    test('a later sibling that it removes sees no stale props', () => {
      const store = storeOf({ a: 'Ada', b: 'Bob', c: 'Cy' })
      const { List, stale } = createList(
        { store },
        undefined,
        rowThat('a', set(store, { a: 'Al', c: 'Eve' })),
      )
      expect([render(h(List)).text(), stale]).toEqual(['AlEve', []])
    })

    test('rows that are already there see no stale props', () => {
      const store = storeOf({ a: 'Ada', c: 'Cy' })
      const { List, stale } = createList(
        { store },
        undefined,
        rowThat('b', set(store, { b: 'Ben', c: 'Eve' })),
      )
      const view = render(h(List))
      act(set(store, { a: 'Ada', b: 'Bob', c: 'Cy' }))
      expect([view.text(), stale]).toEqual(['BenEve', []])
    })
  },
)

test('a child that its parent does not render again still updates', () => {
  const store = storeOf({ parent: 1, child: 1 })
  const Child = connect(({ child }) => ({ text: child }))(Text)
  const Parent = connect(({ parent }) => ({ parent }))(
    component(({ parent, children }) => [parent, children]),
  )
  const view = render(h(Provider, { store }, h(Parent, null, h(Child, { key: 1 }))))
  act(patch(store, { parent: 2, child: 2 }))
  expect(view.text()).toBe('22')
  act(patch(store, { child: 3 }))
  expect(view.text()).toBe('23')
})

test('each level of a deep chain maps and renders once per change, from the top', () => {
  const store = storeOf(0)
  const log = []
  const levels = [1, 2, 3, 4]
  const Top = levels.reduceRight(
    (Below, level) =>
      connect((count, _own) => (log.push(`map ${level}`), { count }))(
        component(({ count }) => (log.push(`render ${level}`), h(Below, { above: count }))),
      ),
    Text,
  )
  render(h(Provider, { store }, h(Top)))
  log.length = 0
  act(set(store, 1))
  expect(log).toEqual(levels.flatMap((level) => [`map ${level}`, `render ${level}`]))
})

test('nothing stays subscribed or runs after unmount', () => {
  const store = foreignStore({ a: 'Ada' })
  const { List, stale } = createList({ store })
  render(h(List)).unmount()
  act(set(store, {}))
  expect([store.subscriptions(), stale]).toEqual([0, []])
})

test('a child shows new own props at once, while a foreign source has yet to notify', () => {
  let count = 0
  const late = { read: () => count, subscribe: () => () => () => {} }
  const typed = storeOf('a')
  const connected = connect((count) => ({ count }), {}, null, { store: late })
  const Child = connected(component(({ text, count }) => `${text}${count}`))
  const Form = component(() => h(Child, { text: useState(typed) }))
  const view = render(h(connected(component(() => h(Form)))))
  count = 1
  act(set(typed, 'b'))
  expect(view.text()).toBe('b1')
})

test('a child that renders while a foreign source has yet to notify sees no stale props', () => {
  let names = { a: 'Ada' }
  const options = { store: { read: () => names, subscribe: () => () => () => {} } }
  const typed = storeOf('')
  const seen = []
  const mapRow = (state, { id, suffix }) => (seen.push(state[id]), { text: state[id] + suffix })
  const Row = connect(mapRow, {}, null, options)(Text)
  const Form = component(({ id }) => h(Row, { id, suffix: useState(typed) }))
  const List = connect((state) => ({ id: Object.keys(state)[0] }), {}, null, options)(Form)
  const view = render(h(List))
  names = { b: 'Bob' }
  act(set(typed, '!'))
  expect(view.text()).toBe('Bob!')
  expect(seen).not.toContain(undefined)
})
