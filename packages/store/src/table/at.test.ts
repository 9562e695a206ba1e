import { expect, test, vi } from 'vitest'
import { listen, set, thrownBy } from '../../../../test/support/stores.ts'
import { at, create, reset, transaction } from '../index.ts'
import { table } from './index.ts'

const setUp = () => {
  const store = create(() => ({ rows: table([1, '1', 'length', 'b'].map((id) => [id, 'old'])) }))()
  return { store, rows: at(store, 'rows') }
}

test('at reads and writes rows, and adds a missing one last', () => {
  const { rows } = setUp()
  set(at(rows, 1), 'new')
  set(at(rows, 'z'), 'added')
  expect([...rows.read().values()]).toEqual(['new', 'old', 'old', 'old', 'added'])
  expect([at(rows, 'size').read(), at(rows, undefined).read()]).toEqual([undefined, undefined])
})

test('undefined changes nothing for a missing row, and is refused for one that is there', () => {
  const { store, rows } = setUp()
  const before = store.read()
  set(at(rows, 'missing'), undefined)
  expect(() => set(at(rows, 'b'), undefined)).toThrow('use without')
  expect(store.read()).toBe(before)
})

test.each([
  ['through at', (rows) => set(at(rows, 1), 'new')],
  ['on the root', (rows) => rows.apply((all) => all.with(1, 'new').move('b', 0))()],
  ['by a refetch', (rows) => rows.apply((all) => table(all).with(1, 'new'))()],
  [
    'and then rolled back',
    (rows) => {
      thrownBy(transaction(() => [set(at(rows, 1), 'undone'), at(rows, 1).read(), rows.missing()]))
      set(at(rows, 1), 'new')
    },
  ],
])("a row that is changed %s is the only one whose subscribers' row is looked up", (_, change) => {
  const { rows } = setUp()
  const heard = rows.read().ids.map((id) => listen(at(rows, id)))
  const get = vi.spyOn(Object.getPrototypeOf(rows.read()), 'get')
  change(rows)
  const visited = new Set(get.mock.calls.flat())
  get.mockRestore()
  expect(heard).toEqual([['new'], [], [], []])
  expect([...visited]).toEqual([1])
})

test("a row's subscriber hears it go, come back, and go with the table", () => {
  const { rows } = setUp()
  const heard = listen(at(rows, 'b'))
  rows.apply((all) => all.without('b'))()
  rows.apply((all) => all.with('b', 'back'))()
  set(rows, 'Loading')
  expect(heard).toEqual([undefined, 'back', undefined])
})

test('reset takes one row back, and removes one that was added', () => {
  const { rows } = setUp()
  const first = rows.read()
  rows.apply((all) => all.with('b', 'new').with('z', 'added'))()
  reset(at(rows, 'b'))()
  reset(at(rows, 'z'))()
  expect(rows.read()).toEqual(first)
})
