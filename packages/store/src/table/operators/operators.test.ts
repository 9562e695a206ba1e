import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isCollected } from '../../../../../test/support/gc.ts'
import { handWritten, listen, set, thrownBy } from '../../../../../test/support/stores.ts'
import { serverState } from '../../core/internals.ts'
import { at, transaction } from '../../index.ts'
import { TABLE } from '../../protocol.ts'
import { groupBy, join, mapRows, table, tableSerializer } from '../index.ts'
import { inspections, siteOf, sites, storeOf } from '../test/inspections.ts'

/** Each gives a table of fresh objects, and calls `spy` once for each row that it looks at. */
const operators = {
  mapRows: (source, spy = siteOf) => mapRows(source, (row) => ({ site: spy(row) })),
  groupBy: (source, spy = siteOf) => groupBy(source, (row) => spy(row)),
  join: (source, spy = siteOf) => join(source, sites(), siteOf, (row) => ({ site: spy(row) })),
}

describe.each(Object.entries(operators))('%s', (_, operator) => {
  test('runs nothing until it is read, and nothing for an edit while nobody listens', () => {
    const [rows, spy] = [inspections(10), vi.fn(siteOf)]
    const live = operator(rows, spy)
    expect(spy).not.toHaveBeenCalled()
    live.read()
    set(at(rows, 3), { site: 4 })
    expect(spy).toHaveBeenCalledTimes(10)
  })

  test.each([
    ['an edit', (all) => all.with(5, { site: 6 }), 1],
    ['a new row', (all) => all.with('new', { site: 6 }), 1],
    ['a removal', (all) => all.without(5), 0],
    ['a move', (all) => all.move(5, 900), 0],
    ['a refetch in another order', (all) => all.replaceAll([...all].reverse()), 0],
  ])('runs its function for the changed row alone after %s', (_, change, calls) => {
    const [rows, spy] = [inspections(), vi.fn(siteOf)]
    listen(operator(rows, spy))
    spy.mockClear()
    rows.apply(change)()
    expect(spy).toHaveBeenCalledTimes(calls)
  })

  test('gives versions that share all but the changed entry, which keeps its rank', () => {
    const rows = inspections()
    const live = operator(rows)
    const before = live.read()
    set(at(rows, 5), { site: 5 })
    const [[old, entry], ...others] = live.read()[TABLE](before)
    expect(others).toEqual([])
    expect(entry).toMatchObject({ key: 5, rank_: old.rank_ })
  })

  test('keeps the identity of a row whose edit was rolled back', () => {
    const rows = inspections()
    const live = operator(rows)
    const before = live.read()
    thrownBy(transaction(() => [set(at(rows, 5), { site: 5 }), live.read(), rows.missing()]))
    set(at(rows, 6), { site: 6 })
    expect(live.read().diff(before)).toEqual([6])
  })

  test('looks only at the changed rows once its function has stopped throwing', () => {
    const [rows, spy] = [inspections(), vi.fn(({ site }) => site.valueOf())]
    const live = operator(rows, spy)
    const before = live.read()
    set(at(rows, 5), { site: null })
    expect(live.read).toThrow(TypeError)
    spy.mockClear()
    set(at(rows, 5), { site: 5 })
    expect(live.read().diff(before)).toEqual([5])
    expect(spy).toHaveBeenCalledTimes(1)
  })

  test('hydrates from the creation state, which leaves the live rows as they are', () => {
    vi.stubGlobal('document', {})
    onTestFinished(() => vi.unstubAllGlobals())
    const rows = inspections(3)
    const live = operator(rows)
    set(at(rows, 3), { site: 3 })
    const before = live.read()
    expect(serverState(live).ids).toEqual([0, 1, 2])
    set(at(rows, 0), { site: 0 })
    expect(live.read().diff(before)).toEqual([0])
  })

  test('gives a table that can be edited and saved, and is not changed by that', () => {
    const live = operator(inspections(3))
    const edited = live.read().with('last', 1).move(2, 0).without(1)
    expect(edited.ids).toEqual([2, 0, 'last'])
    expect(live.read().ids).toEqual([0, 1, 2])
    expect(Object.isFrozen(live.read())).toBe(true)
    expect(tableSerializer.parse(tableSerializer.stringify(live.read()))).toEqual(live.read())
  })

  test.each(['Loading', Error('Offline'), undefined])('finds no rows in the state %s', (state) => {
    expect(operator(storeOf(state)).read()).toEqual(table())
  })

  test.each([[[]], [new Map()]])('refuses the state %o', (state) => {
    expect(operator(storeOf(state)).read).toThrow('The state must be a table')
  })

  test('follows a source written by hand, and lets go of it', () => {
    const rows = handWritten(table())
    const sizes = []
    const cancel = operator(rows).subscribe(({ size }) => sizes.push(size))()
    rows.apply((all) => all.with('a', { site: 1 }))()
    cancel()
    expect(sizes).toEqual([1])
    expect(rows.subscribers()).toBe(0)
  })

  test('keeps no replaced row alive', async () => {
    const rows = storeOf(table())
    set(rows, inspections().read())
    const live = operator(rows)
    live.subscribe(() => {})()
    const replaced = new WeakRef(rows.read().get(5))
    rows.apply((all) => all.with(5, { site: 5 }))()
    expect(await isCollected(replaced)).toBe(true)
    expect(live.read().has(5)).toBe(true)
  })
})

test('a chain of a thousand operators fits on the stack', () => {
  const rows = storeOf(table([['a', 0]]))
  let live = rows
  for (let count = 0; count < 1000; count++) live = mapRows(live, (n) => n + 1)
  const heard = listen(at(live, 'a'))
  set(at(rows, 'a'), 1)
  expect(heard).toEqual([1001])
})

test('mapRows gets the key, keeps null as a row, and leaves out undefined', () => {
  const live = mapRows(inspections(3), (_, id) => [null, undefined, id][id])
  expect([...live.read()]).toEqual([
    [0, null],
    [2, 2],
  ])
})

test.each([
  [(rows) => mapRows(rows.read(), String), 'source must be a store'],
  [(rows) => mapRows(rows), 'convert must be a function, not undefined'],
  [(rows) => groupBy(siteOf, rows), 'source must be a store'],
  [(rows) => groupBy(rows, 'site'), 'groupOf must be a function, not "site"'],
  [(rows) => join(rows, siteOf, String), 'other must be a store'],
  [(rows) => join(rows, rows, 'site', String), 'keyOf must be a function, not "site"'],
  [(rows) => join(rows, rows, siteOf), 'combine must be a function, not undefined'],
  [(rows) => groupBy(rows, () => true).read(), 'A group must be a string or a number, not true'],
  [(rows) => groupBy(rows, () => NaN).read(), 'A group must be a string or a number, not NaN'],
  [
    (rows) => groupBy(rows, () => ['a', null]).read(),
    'A group must be a string or a number, not null',
  ],
  [
    (rows) => join(rows, rows, () => [1], String).read(),
    'A related key must be a string or a number',
  ],
])('%s is a TypeError', (misuse, message) => {
  expect(() => misuse(inspections(1))).toThrow(TypeError)
  expect(() => misuse(inspections(1))).toThrow(message)
})
