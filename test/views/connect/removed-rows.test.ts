import { at } from '@carafe/store'
import { describe, expect, test } from 'vitest'
import { act, component, connect, h, Provider, render, useSelector, useState } from '#driver'
import { forbidWarnings, patch, set, storeOf } from '../support.ts'
import { createProbe } from './support.ts'

forbidWarnings()

const Text = component(({ text }) => text)

describe('under a parent that is not connected', () => {
  const mountRows = (useIds) => {
    const store = storeOf({ a: { name: 'A' }, b: { name: 'B' } })
    const Row = connect((items, { id }) => ({ text: items[id].name }))(Text)
    const List = component(() => useIds(store).map((id) => h(Row, { id, key: id })))
    return { store, view: render(h(Provider, { store }, h(List))) }
  }

  test('a mapState that throws for a row about to be removed harms nothing', () => {
    const { store, view } = mountRows((from) => Object.keys(useState(from)))
    act(set(store, { b: { name: 'B2' } }))
    expect(view.text()).toBe('B2')
  })

  test('a mapState that throws for a row that stays is reported', () => {
    const { store } = mountRows(() => ['a', 'b'])
    expect(() => act(set(store, { b: { name: 'B' } }))).toThrow(/reading 'name'/)
  })
})

const unguardedRows = Object.entries({
  useSelector: (store) => component(({ id }) => useSelector(({ items }) => items[id].name, store)),
  'connect on a derived store': (store) =>
    connect((items, { id }) => ({ text: items[id].name }), {}, null, {
      store: at(store, 'items'),
    })(Text),
})

describe.each(unguardedRows)(
  'under several connected parents, a row that uses %s',
  (_, makeRow) => {
    const items = { a: { name: 'A' }, b: { name: 'B' }, c: { name: 'C' } }

    const mountPage = (idsOf) => {
      const store = storeOf({ items, note: '' })
      const onStore = (mapState) => connect(mapState, {}, null, { store })
      const counted = onStore((state) => ({ count: Object.keys(state.items).length }))
      const { Probe, renders } = createProbe()
      const Bystander = onStore(({ note }) => ({ text: note }))(Probe)
      const Row = makeRow(store)
      const List = onStore((state) => ({ ids: idsOf(state.items).join('') }))(
        component(({ ids }) => [...ids].map((id) => h(Row, { id, key: id }))),
      )
      const Panel = counted(component(({ count }) => [count, h(List, { key: 1 })]))
      const Page = counted(
        component(({ count }) => [count, h(Panel, { key: 1 }), h(Bystander, { key: 2 })]),
      )
      return { store, renders, view: render(h(Page)) }
    }

    test('goes with its item, and the others neither render nor stop updating', () => {
      const { store, renders, view } = mountPage(Object.keys)
      act(patch(store, { items: { a: items.a, b: items.b } }))
      expect(view.text()).toBe('22AB')
      act(patch(store, { items: { b: items.b } }))
      expect([view.text(), renders.length]).toEqual(['11B', 1])
      act(patch(store, { items: { b: { name: 'B2' } }, note: '!' }))
      expect(view.text()).toBe('11B2!')
    })

    test('has its error reported if it stays', () => {
      const { store } = mountPage(() => ['a', 'b'])
      expect(() => act(patch(store, { items: { b: items.b } }))).toThrow(/reading 'name'/)
    })
  },
)
