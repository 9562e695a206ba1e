import { at, create, shallowEqual, transaction } from '@carafe/store'
import { query, table } from '@carafe/store/table'
import { act, component, connect, h, render, useSelector, useState } from '#driver'
import { describe, expect, test, vi } from 'vitest'
import { forbidWarnings, rolledBack, set, storeOf } from './support.ts'

forbidWarnings()

const people = () =>
  table(Object.entries({ a: { name: 'Ada' }, b: { name: 'Bob' }, c: { name: 'Cy' } }))
const rename = (id, name) => (rows) => rows.with(id, { name })

/** Each way to show a table, as a function of `show(row)` that gives the list's component. */
const ways = {
  'hooks on parts': (show) => {
    const Row = component(({ store, id }) => show(useState(at(store, id))))
    return component(({ store }) =>
      useSelector((rows) => rows.ids, store).map((id) => h(Row, { store, id, key: id })),
    )
  },
  selectors: (show) => {
    const Row = component(({ store, id }) => show(useSelector((rows) => rows.get(id), store)))
    return component(({ store }) =>
      useSelector((rows) => rows.ids, store).map((id) => h(Row, { store, id, key: id })),
    )
  },
  connect: (show) => {
    const Row = connect((rows, { id }) => ({ row: rows.get(id) }))(
      component(({ row }) => show(row)),
    )
    return connect(({ ids }) => ({ ids }))(
      component(({ store, ids }) => ids.map((id) => h(Row, { store, id, key: id }))),
    )
  },
}

describe.each(Object.entries(ways))('a table that is shown by %s', (_, createList) => {
  const setUp = () => {
    const store = storeOf(people())
    const show = vi.fn((row) => row.name)
    const view = render(h(createList(show), { store }))
    show.mockClear()
    return { store, view, shown: () => show.mock.calls.map(([row]) => row.name) }
  }

  test.each([
    ['through at', (store) => set(at(store, 'b'), { name: 'Bea' })],
    ['on the root', (store) => store.apply(rename('b', 'Bea'))],
    [
      'by a refetch',
      (store) =>
        store.apply((rows) =>
          rows.replaceAll(rename('b', 'Bea')(people()), { equals: shallowEqual }),
        ),
    ],
  ])('renders only the row that is written %s', (_, write) => {
    const { store, view, shown } = setUp()
    act(write(store))
    expect([view.text(), shown()]).toEqual(['AdaBeaCy', ['Bea']])
  })

  test('follows rows that are added, moved and removed, and never renders a missing one', () => {
    const { store, view } = setUp()
    const texts = [rename('d', 'Di'), (rows) => rows.move('d', 0), (rows) => rows.without('b')].map(
      (reducer) => (act(store.apply(reducer)), view.text()),
    )
    expect(texts).toEqual(['AdaBobCyDi', 'DiAdaBobCy', 'DiAdaCy'])
  })

  test('renders a transaction once, and one that is rolled back not at all', () => {
    const { store, shown } = setUp()
    act(rolledBack(store.apply((rows) => rows.without('a'))))
    act(transaction(() => ['Amy', 'Ann'].forEach((name) => store.apply(rename('a', name))())))
    expect(shown()).toEqual(['Ann'])
  })
})

test('a row of a table inside a state can be the store of a connected component', () => {
  const store = storeOf({ people: people() })
  const Name = connect(({ name }) => ({ name }))(component(({ name }) => name))
  const view = render(h(Name, { store: at(at(store, 'people'), 'a') }))
  act(at(store, 'people').apply(rename('a', 'Amy')))
  expect(view.text()).toBe('Amy')
})

test('a view of a query renders when the answer changes, and at no other time', () => {
  const store = storeOf(people())
  const options = create(() => ({ orderBy: (a, b) => a.name.localeCompare(b.name), limit: 2 }))()
  const page = query(store, options)
  const texts = []
  const Page = component(() => {
    texts.push(`${useState(page).join('')} of ${useState(page.total)}`)
    return null
  })
  render(h(Page))
  act(store.apply(rename('b', 'Bea')))
  act(store.apply(rename('a', 'Zoe')))
  act(store.apply(rename('d', 'Abe')))
  act(set(at(options, 'offset'), 2))
  expect(texts).toEqual(['ab of 3', 'bc of 3', 'db of 4', 'ca of 4'])
})
