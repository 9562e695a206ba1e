import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { handWritten, listen, set, thrownBy } from '../../../../test/support/stores.ts'
import { at, create, shallowEqual, transaction } from '../index.ts'
import { query, table } from './index.ts'
import { operation } from './test/model.ts'

const storeOf = (state) => create(() => state)()
const numbered = (count) => table(Array.from({ length: count }, (_, n) => [n, { n }]))
const isEven = ({ n }) => n % 2 === 0
const descending = (a, b) => b.n - a.n

test('it answers as filter, sort and slice would, through changes, rollbacks and new options', () => {
  const options = fc.record({
    where: fc.constantFrom(undefined, isEven, ({ n }) => n > 1),
    orderBy: fc.constantFrom(undefined, descending, (a, b) => (a.n % 2) - (b.n % 2)),
    offset: fc.constantFrom(undefined, 0, 2),
    limit: fc.constantFrom(undefined, 0, 3),
  })
  const step = fc.record({
    changes: fc.array(fc.oneof(operation, operation, operation, options), { maxLength: 3 }),
    fails: fc.boolean(),
    peeks: fc.boolean(),
  })
  fc.assert(
    fc.property(options, fc.array(step, { maxLength: 30, size: 'max' }), (first, steps) => {
      const [rows, settings] = [storeOf(table()), storeOf(first)]
      const live = query(rows, settings)
      const heard = listen(live)
      const check = () => {
        const { where = () => true, orderBy = () => 0, offset = 0, limit } = settings.read()
        const all = [...rows.read()].filter(([, row]) => where(row))
        all.sort((a, b) => orderBy(a[1], b[1]))
        const ids = all.map(([id]) => id).slice(offset)
        expect([live.read(), live.total.read()]).toEqual([ids.slice(0, limit), all.length])
      }
      for (const { changes, fails, peeks } of steps) {
        const before = live.read()
        const run = transaction(() => {
          for (const change of changes) {
            if (change.onTable) rows.apply(change.onTable)()
            else set(settings, change)
            if (peeks) check()
          }
          if (fails) throw 'rolled back'
        })
        if (fails) expect(thrownBy(run)).toBe('rolled back')
        else run()
        check()
        // An answer that was read in between is another array, even if the first one comes back.
        if (fails || !peeks) expect(live.read() === before).toBe(shallowEqual(live.read(), before))
        expect(heard.splice(0)).toEqual(live.read() === before ? [] : [live.read()])
      }
    }),
    { seed: 12, numRuns: 200 },
  )
})

const counted = (size, options = {}) => {
  const rows = storeOf(numbered(size))
  const [where, orderBy] = [vi.fn(isEven), vi.fn(descending)]
  const settings = storeOf({ where, orderBy, limit: 3, ...options })
  const live = query(rows, settings)
  listen(live)
  listen(live.total)
  expect(where).toHaveBeenCalledTimes(size)
  vi.clearAllMocks()
  return { rows, settings, live, where, orderBy }
}

test.each([
  ['editing', (rows) => rows.with(4, { n: 5000 }), 1, [4, 1998, 1996]],
  ['adding', (rows) => rows.with('new', { n: 1996 }), 1, [1998, 1996, 'new']],
  ['removing', (rows) => rows.without(1998), 0, [1996, 1994, 1992]],
  ['moving', (rows) => rows.move(4, 1500), 0, [1998, 1996, 1994]],
])('%s a row runs where for that row at most, and orderBy a few times', (_, change, calls, ids) => {
  const { rows, live, where, orderBy } = counted(2000)
  rows.apply(change)()
  expect(live.read()).toEqual(ids)
  expect(where).toHaveBeenCalledTimes(calls)
  expect(orderBy.mock.calls.length).toBeLessThan(12)
})

test('moving rows into one gap again and again never sorts them all', () => {
  const { rows, where, orderBy } = counted(2000)
  for (let id = 1999; id > 1950; id--) rows.apply((all) => all.move(id, 1000))()
  expect(where).not.toHaveBeenCalled()
  expect(orderBy.mock.calls.length).toBeLessThan(1500)
})

test('a refetch in another order runs where for the changed rows only', () => {
  const { rows, live, where } = counted(500, { orderBy: undefined })
  const fetched = [...numbered(500).with(499, { n: 0 }).without(498)].reverse()
  rows.apply((all) => all.replaceAll(fetched, { equals: shallowEqual }))()
  expect([live.read(), live.total.read()]).toEqual([[499, 496, 494], 250])
  expect(where).toHaveBeenCalledTimes(1)
})

test('moving the window filters and sorts nothing', () => {
  const { settings, live, where, orderBy } = counted(100)
  set(at(settings, 'offset'), 10)
  expect(live.read()).toEqual([78, 76, 74])
  expect([where.mock.calls, orderBy.mock.calls]).toEqual([[], []])
})

test('orderBy never gets a row that did not pass', () => {
  const rows = storeOf(table(['b', null, 'a'].map((due, id) => [id, { due }])))
  const live = query(rows, {
    where: (row) => row.due,
    orderBy: (a, b) => a.due.localeCompare(b.due),
  })
  listen(live)
  rows.apply((all) => all.with(1, { due: 'c' }).with(2, { due: null }))()
  expect(live.read()).toEqual([0, 1])
})

test('after where has thrown, the next answer is right', () => {
  const rows = storeOf(numbered(4))
  const live = query(rows, { where: isEven })
  expect(live.read()).toEqual([0, 2])
  rows.apply((all) => all.without(0).with(2, null))()
  expect(live.read).toThrow(TypeError)
  set(rows, numbered(4))
  expect(live.read()).toEqual([0, 2])
})

test.each(['Loading', Error('Offline'), undefined, null])('the state %s has no rows', (state) => {
  const rows = storeOf(state)
  const live = query(rows, {})
  const heard = listen(live)
  expect([live.read(), live.total.read()]).toEqual([[], 0])
  set(rows, numbered(2))
  set(rows, state)
  expect(heard).toEqual([[0, 1], []])
})

test.each([[[]], [new Map()]])('the state %o is refused', (state) => {
  expect(query(storeOf(state), {}).read).toThrow(
    /state must be a table, not an instance of (Array|Map)/,
  )
})

test.each([
  [{ offset: -1 }, 'offset must be a whole number, 0 or more, not -1'],
  [{ limit: 1.5 }, 'limit must be a whole number, 0 or more, not 1.5'],
  [{ limit: '50' }, 'not "50"'],
  [{ limit: 50n }, 'limit must be a whole number, 0 or more, not 50n'],
  [{ offset: NaN }, 'not NaN'],
  [{ where: { done: true } }, 'where must be a function, not an instance of Object'],
  [{ orderBy: 'title' }, 'orderBy must be a function, not "title"'],
  [isEven, 'options must be an object or a store, not an instance of Function'],
  [undefined, 'not undefined'],
])('the options %o are a TypeError: at the call, or from a store when read', (options, message) => {
  const rows = storeOf(table())
  expect(() => query(rows, options)).toThrow(message)
  expect(query(rows, storeOf(options)).read).toThrow(message)
  expect(() => query(table(), {})).toThrow('source must be a store')
})

test("it follows a source written by hand, and another copy's tables", async () => {
  vi.resetModules()
  const other = await import('./index.ts')
  const rows = handWritten(numbered(4))
  const live = query(rows, { where: isEven })
  const cancel = live.subscribe(() => {})()
  set(rows, other.table(numbered(4).without(0)))
  rows.apply((all) => all.with(4, { n: 4 }))()
  expect(live.read()).toEqual([2, 4])
  cancel()
  expect(rows.subscribers()).toBe(0)
})

test('it keeps no replaced row, and is collected once nobody holds it', async () => {
  const rows = storeOf(table())
  set(rows, numbered(10))
  let live = query(rows, { orderBy: descending })
  let cancel = live.subscribe(() => {})()
  const refs = [new WeakRef(rows.read().get(3)), new WeakRef(live.read)]
  rows.apply((all) => all.with(3, { n: 30 }))()
  expect(await isCollected(refs[0])).toBe(true)
  cancel()
  live = cancel = undefined
  expect([await isCollected(refs[1]), live, cancel]).toEqual([true, undefined, undefined])
})
