import * as React from 'react'
import { describe, expect, test } from 'vitest'
import { act, h, render } from '../../../test/views/drivers/react.ts'
import { forbidWarnings, foreignStore, set, storeOf } from '../../../test/views/support.ts'
import { connect, Provider, useSelector, useStore } from './index.ts'

const { Activity, startTransition, StrictMode, Suspense, useState } = React

forbidWarnings()

const Text = ({ text }) => text
const forever = new Promise(() => {})
const Blocker = ({ blocked }) => {
  if (blocked) throw forever
}

/** Rows of names that note any state which their props do not fit. */
const createLists = (Around = React.Fragment) => {
  const stale = []
  const Row = connect((names, { id }) => {
    if (!(id in names)) stale.push(id)
    return { text: names[id] }
  })(Text)
  const rowsOf = (Item, ids, props) =>
    h(
      Around,
      props,
      [...ids].map((id) => h(Item, { id, key: id })),
    )
  const idsOf = (names) => Object.keys(names).join('')
  const HookRow = ({ id }) => useSelector((names) => names[id].trim(), useStore())
  return {
    stale,
    connect: connect(
      (names) => ({ ids: idsOf(names) }),
      {},
    )(({ ids, ...props }) => rowsOf(Row, ids, props)),
    hooks: (props) => rowsOf(HookRow, useSelector(idsOf, useStore()), props),
  }
}

const hiders = Object.entries({
  Suspense: ({ hidden, children }) =>
    h(Suspense, null, h('p', null, children), h(Blocker, { blocked: hidden })),
  // React 18 has no Activity.
  ...(Activity && {
    Activity: ({ hidden, children }) =>
      h(Activity, { mode: hidden ? 'hidden' : 'visible' }, h('p', null, children)),
  }),
})

const modes = Object.entries({
  'without StrictMode': React.Fragment,
  'under StrictMode': StrictMode,
})

describe.each(modes)('%s', (_, Mode) => {
  describe.each(['hooks', 'connect'])('%s', (kind) => {
    const inApp = (store, element) => h(Mode, null, h(Provider, { store }, element))

    test('readers update, and nothing is subscribed after unmount', () => {
      const store = foreignStore({ a: 'Ada', b: 'Bob' })
      const lists = createLists()
      const view = render(inApp(store, h(lists[kind])))
      act(set(store, { b: 'Ben' }))
      act(set(store, { b: 'Bill' }))
      expect([view.text(), lists.stale]).toEqual(['Bill', []])
      view.unmount()
      expect(store.subscriptions()).toBe(0)
    })

    describe.each(hiders)('hidden by %s', (_, Hider) => {
      const arrangements = Object.entries({
        'a whole list': () => {
          const lists = createLists()
          const list = h(lists[kind])
          return { ...lists, tree: (hidden) => h(Hider, { hidden }, list) }
        },
        'the rows of a list': () => {
          const lists = createLists(Hider)
          return { ...lists, tree: (hidden) => h(lists[kind], { hidden }) }
        },
      })

      describe.each(arrangements)('%s', (_, arrange) => {
        test.each([
          ['a row changes', { a: 'Alan', b: 'Bob' }],
          ['a row goes', { b: 'Ben' }],
        ])('comes back current after %s, and follows later changes', (_, meanwhile) => {
          const store = foreignStore({ a: 'Ada', b: 'Bob' })
          const { tree, stale } = arrange()
          const view = render(inApp(store, tree(false)))
          view.update(inApp(store, tree(true)))
          act(set(store, meanwhile))
          view.update(inApp(store, tree(false)))
          expect(view.text()).toBe(Object.values(meanwhile).join(''))
          act(set(store, { b: 'Bill' }))
          expect([view.text(), stale]).toEqual(['Bill', []])
          view.update(inApp(store, tree(true)))
          view.unmount()
          expect(store.subscriptions()).toBe(0)
        })

        test('is current when it is shown for the first time', () => {
          const store = storeOf({ a: 'Ada', b: 'Bob' })
          const { tree, stale } = arrange()
          const view = render(inApp(store, tree(true)))
          act(set(store, { b: 'Ben' }))
          view.update(inApp(store, tree(false)))
          expect([view.text(), stale]).toEqual(['Ben', []])
        })
      })
    })
  })

  describe.each(
    Object.entries({
      hooks: ({ id }) => useSelector((names) => names[id], useStore()),
      connect: connect((names, { id }) => ({ text: names[id] }))(Text),
      'nested connect': (() => {
        const Inner = connect((names, { id }) => ({ text: names[id] }))(Text)
        return connect((names, { id }) => ({ known: id in names }))(Inner)
      })(),
    }),
  )('while a transition is suspended, %s', (_, Name) => {
    test('the old screen follows the store with its old props, and the new one is current', () => {
      const store = storeOf({ a: 'Ada', b: 'Bob' })
      let go
      const App = () => {
        const [{ id, blocked }, setPage] = useState({ id: 'a' })
        go = (page) => startTransition(() => setPage(page))
        return h(Suspense, { fallback: 'Loading' }, h(Name, { id }), h(Blocker, { blocked }))
      }
      const view = render(h(Mode, null, h(Provider, { store }, h(App))))
      act(() => go({ id: 'b', blocked: true }))
      expect(view.text()).toBe('Ada')
      act(set(store, { a: 'Alan', b: 'Bob' }))
      expect(view.text()).toBe('Alan')
      act(set(store, { a: 'Alan', b: 'Ben' }))
      expect(view.text()).toBe('Alan')
      act(() => go({ id: 'b' }))
      expect(view.text()).toBe('Ben')
    })
  })
})

test('a connected sibling keeps updating while another is suspended by the state', () => {
  const store = storeOf({ blocked: false, text: 'a' })
  const Guard = connect(({ blocked }) => ({ blocked }))(Blocker)
  const Label = connect(({ text }) => ({ text }))(Text)
  const Page = connect(() => ({}))(() =>
    h('p', null, h(Suspense, { fallback: '…' }, h(Guard)), h(Label)),
  )
  const view = render(h(Provider, { store }, h(Page)))
  act(set(store, { blocked: true, text: 'b' }))
  act(set(store, { blocked: true, text: 'c' }))
  expect(view.text()).toBe('…c')
  act(set(store, { blocked: false, text: 'd' }))
  expect(view.text()).toBe('d')
})
