import fc from 'fast-check'
import superjson from 'superjson'
import { describe, expect, test } from 'vitest'
import { at } from '../../index.ts'
import { table, tableSerializer } from '../../table/index.ts'
import { memory, open, set } from '../test/storage.ts'

const entries = Array.from({ length: 500 }, (_, id) => [id, { title: `Row ${id}`, tags: ['new'] }])

const twoTabs = (state, serializer) => {
  const disk = memory()
  const [mine, theirs] = [0, 1].map(() => open(null, disk, { serializer }))
  set(theirs.store, state)
  return { mine: mine.store, theirs: theirs.store, errors: mine.errors }
}

describe("another tab's change", () => {
  test.each([
    ['a table', table(entries), tableSerializer],
    ['an object', Object.fromEntries(entries), JSON],
    ['an array', entries.map(([, row]) => row), JSON],
    ['a Map', new Map(entries.map(([id, row]) => [id, { ...row, due: new Date(id) }])), superjson],
  ])('to one row of 500 in %s wakes that row alone', (_, rows, serializer) => {
    const { mine, theirs } = twoTabs({ rows }, serializer)
    const woken = []
    for (const [id] of entries) at(at(mine, 'rows'), id).subscribe(() => woken.push(id))()
    set(at(at(at(theirs, 'rows'), 7), 'title'), 'Edited')
    expect(woken).toEqual([7])
    expect(mine.read()).toEqual(theirs.read())
  })

  test("leaves a table's ids, and differs from the old table by that row", () => {
    const { mine, theirs } = twoTabs(table(entries), tableSerializer)
    const before = mine.read()
    const { ids } = before
    set(at(at(theirs, 7), 'title'), 'Edited')
    expect(mine.read().ids).toBe(ids)
    expect(mine.read().diff(before)).toEqual([7])
  })

  test.each([
    ['a table', table, tableSerializer],
    ['an object', Object.fromEntries, JSON],
    ['a Map', (pairs) => new Map(pairs), superjson],
    ['a Set', (pairs) => new Set(pairs.map(([key]) => key)), superjson],
  ])('to the order of %s is followed', (_, make, serializer) => {
    const pairs = Object.entries({ a: 1, b: 2 })
    const { mine, theirs } = twoTabs(make(pairs), serializer)
    set(theirs, make(pairs.toReversed()))
    expect(serializer.stringify(mine.read())).toBe(serializer.stringify(theirs.read()))
  })

  test('to a state with a cycle is loaded', () => {
    const ring = (name) => ((node) => Object.assign(node, { next: node }))({ name })
    const { mine, theirs, errors } = twoTabs(ring('first'), superjson)
    set(theirs, ring('second'))
    expect(mine.read().next.next.name).toBe('second')
    expect(errors).toEqual([])
  })

  test('from any state to any other gives just that state', () => {
    const { state } = fc.letrec((tie) => {
      const key = fc.constantFrom('a', 'b', '__proto__')
      const pairs = fc.array(fc.tuple(key, tie('state')), { maxLength: 3 })
      const containers = [pairs, pairs.map(Object.fromEntries), pairs.map(table)]
      return { state: fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, 0, 'a'), ...containers) }
    })
    const follows = (first, second) => {
      const { mine, theirs } = twoTabs(first, tableSerializer)
      set(theirs, second)
      expect(tableSerializer.stringify(mine.read())).toBe(tableSerializer.stringify(second))
    }
    fc.assert(fc.property(state, state, follows), { seed: 22, numRuns: 300 })
  })
})
