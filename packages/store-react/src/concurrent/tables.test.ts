import { at } from '@carafe/store'
import { table } from '@carafe/store/table'
import { createElement as h, memo } from 'react'
import { expect, test } from 'vitest'
import {
  act,
  below,
  createGate,
  inTransition,
  mount,
} from '../../../../test/transitions/harness.ts'
import { set, storeOf } from '../../../../test/views/support.ts'
import { useSelector } from './index.ts'

const setUp = async () => {
  const store = storeOf(table(Object.entries({ a: 'Ada', b: 'Bob' })))
  const rendered = []
  const Row = memo(({ id }) => {
    rendered.push(id)
    return useSelector((rows) => rows.get(id).toUpperCase(), store)
  })
  const List = () => useSelector((rows) => rows.ids, store).map((id) => h(Row, { id, key: id }))
  const { gate, open } = createGate(store, (rows) => rows.has('c'))
  const view = await mount(below(store, h(List), gate))
  rendered.length = 0
  return { store, view, open, rendered }
}

test.each([
  ['an urgent update', act],
  ['a transition', inTransition],
])('%s of one row of a table renders that row alone', async (_, run) => {
  const { store, view, rendered } = await setUp()
  await run(set(at(store, 'b'), 'Bea'))
  expect([view.text(), rendered]).toEqual(['ADABEA', ['b']])
})

test('an urgent write to a row shows on the old table while a transition replaces rows', async () => {
  const { store, view, open } = await setUp()
  await inTransition(store.apply((rows) => rows.without('a').with('c', 'Cy')))
  await act(set(at(store, 'b'), 'Bea'))
  expect(view.text()).toBe('ADABEA')
  await open()
  expect(view.text()).toBe('BEACY')
})
