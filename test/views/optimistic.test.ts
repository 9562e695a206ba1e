import { at } from '@carafe/store'
import { table } from '@carafe/store/table'
import { undoable } from '@carafe/store/undo'
import { optimistic } from '@carafe/store/workflow'
import { act, component, connect, h, render, settle, useState } from '#driver'
import { describe, expect, test } from 'vitest'
import { createServer, forbidWarnings, set, storeOf } from './support.ts'

forbidWarnings()

const people = () => table(Object.entries({ a: 'Ada', b: 'Bob' }))

/** Each way to show the names, as a function of `show(name)` that gives the list's component. */
const ways = {
  hooks: (show) => {
    const Row = component(({ store, id }) => show(useState(at(store, id))))
    return component(({ store }) => useState(store).ids.map((id) => h(Row, { store, id, key: id })))
  },
  connect: (show) => {
    const Row = connect((names, { id }) => ({ name: names.get(id) }))(
      component(({ name }) => show(name)),
    )
    return connect(({ ids }) => ({ ids }))(
      component(({ store, ids }) => ids.map((id) => h(Row, { store, id, key: id }))),
    )
  },
}

describe.each(Object.entries(ways))('under %s', (_, createList) => {
  const show = (store) => {
    const names = []
    const view = render(
      h(
        createList((name) => (names.push(name), name.trim())),
        { store },
      ),
    )
    return { text: view.text, names }
  }

  test('a guess shows at once, and never flickers back on its way to being confirmed', async () => {
    const confirmed = storeOf(people())
    const [shown, server] = [optimistic(confirmed)(), createServer(settle)]
    const view = show(shown)
    act(shown.attempt((names) => names.with('a', 'Amy'), server.send))
    expect(view.text()).toBe('AmyBob')
    await server.accept()
    expect([confirmed.read().get('a'), view.text()]).toEqual(['Amy', 'AmyBob'])
    expect(view.names.lastIndexOf('Ada')).toBe(0)
  })

  test('a refused row goes, and a push that came meanwhile stays', async () => {
    const confirmed = storeOf(people())
    const server = createServer(settle)
    const store = optimistic(confirmed)().writable(server.send, { onError: () => {} })
    const view = show(store)
    act(set(at(store, 'c'), 'Cy'))
    act(set(at(confirmed, 'b'), 'Bea'))
    expect(view.text()).toBe('AdaBeaCy')
    await server.refuse()
    expect(view.text()).toBe('AdaBea')
  })

  test('undo brings a row back in its place, and redo takes it away', () => {
    const original = storeOf(people())
    const store = undoable(original)()
    const view = show(store)
    const texts = [
      store.apply((names) => names.without('a')),
      set(at(original, 'b'), 'Bea'),
      store.undo,
      store.redo,
    ].map((step) => (act(step), view.text()))
    expect(texts).toEqual(['Bob', 'Bea', 'AdaBea', 'Bea'])
  })
})

test('what a connected component dispatches is sent and can be undone, and views follow both', async () => {
  const server = createServer(settle)
  const shown = optimistic(storeOf(0))()
  const store = undoable(shown.writable(server.send))()
  let add
  const Counter = connect((count) => ({ count }), { add: () => (count) => count + 1 })(
    component((props) => {
      add = props.add
      return `${props.count}, ${useState(shown.pending).length} pending, undo ${useState(store.canUndo)}`
    }),
  )
  const view = render(h(Counter, { store }))
  act(add)
  expect(view.text()).toBe('1, 1 pending, undo true')
  await server.accept()
  expect(view.text()).toBe('1, 0 pending, undo true')
  act(store.undo)
  expect(view.text()).toBe('0, 1 pending, undo false')
})
