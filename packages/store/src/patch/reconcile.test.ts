import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deepEqual } from '../index.ts'
import { TABLE } from '../protocol.ts'
import { changedKeys, commonKind, itemOf } from '../values/walk.ts'
import { reconcile } from './index.ts'
import { copyOf, edits, nested, rowsUpTo, spell, state } from './test/states.ts'

const expectShared = (old, result) => {
  if (spell(old) === spell(result)) return expect(result).toBe(old)
  const kind = commonKind(old, result)
  for (const key of kind ? changedKeys(kind, old, result) : []) {
    expectShared(itemOf(kind, old, key), itemOf(kind, result, key))
  }
}

const expectReconciled = (old, next) => {
  const result = reconcile(old, next)
  expect(spell(result)).toBe(spell(next))
  expectShared(old, result)
}

test('the result equals the new state, and each equal part of it is the old one', () => {
  fc.assert(
    fc.property(state, state, state, (common, a, b) => {
      expectReconciled(a, b)
      expectReconciled({ common, own: [a, common] }, copyOf({ common, own: [b, common] }))
    }),
    { seed: 20, numRuns: 500 },
  )
})

test('a refetched table gets the new rows in the new order', () => {
  fc.assert(
    fc.property(fc.nat(12), edits, (size, edit) =>
      expectReconciled(rowsUpTo(size), copyOf(edit(rowsUpTo(size)))),
    ),
    { seed: 20, numRuns: 500 },
  )
})

test('a reconciled table is a version of the old one', () => {
  const old = rowsUpTo(1000)
  const fetched = copyOf(
    old.without(0).with(5, { n: 1 }).with('new', {}).move('new', 0).move(9, 500),
  )
  const unshared = reconcile(old, fetched)[TABLE](old)
  const touched = unshared.map(([before, after]) => (before ?? after).key)
  expect(new Set(touched)).toEqual(new Set([0, 5, 9, 'new']))
})

test('an item of an array that has only changed its index keeps its identity', () => {
  const [a, b] = [
    { id: 'a', tags: [] },
    { id: 'b', tags: [] },
  ]
  expect(reconcile([a, b], [b])[0]).toBe(b)
})

test('it goes 1,000 levels deep, and says so of a deeper state', () => {
  expect(deepEqual(reconcile(nested(1000, 1), nested(1000, 2)), nested(1000, 2))).toBe(true)
  expect(() => reconcile(nested(3000, 1), nested(3000, 2))).toThrow('more than 1000 levels deep')
})
