import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deepEqual, shallowEqual } from '../index.ts'
import { diff, reconcile } from '../patch/index.ts'
import { copyOf, nested, spell, state } from '../patch/test/states.ts'

test('two states are equal if they are spelled alike', () => {
  fc.assert(
    fc.property(state, state, (a, b) => {
      expect(deepEqual(a, b)).toBe(spell(a) === spell(b))
      expect(deepEqual(a, copyOf(a))).toBe(true)
    }),
    { seed: 20, numRuns: 1000 },
  )
})

class Point {}
class Tally extends Map {}

test.each([
  ['instances of a class', new Point(), new Point()],
  ['a Map and a subclass of it', new Map(), new Tally()],
  ['Sets in another order', new Set([1, 2]), new Set([2, 1])],
  ['arrays of another length', [undefined], []],
  ['a Map with and without a key', new Map([['a', undefined]]), new Map()],
  ['a field and what an object inherits', { constructor: Object }, {}],
  ['functions', () => {}, () => {}],
])('%s differ', (_, a, b) => {
  expect(deepEqual(a, b)).toBe(false)
  expect(deepEqual(b, a)).toBe(false)
})

test('a field that holds undefined is as good as absent', () => {
  expect(deepEqual({ due: undefined }, {})).toBe(true)
})

test('cycles and any depth get the right answer', () => {
  const loop = (fields) => Object.assign(fields, { left: fields, right: [fields] })
  expect(deepEqual(loop({ n: 1 }), loop({ n: 1 }))).toBe(true)
  expect(deepEqual(loop({ n: 1 }), loop({ n: 2 }))).toBe(false)
  expect(deepEqual(nested(50_000, 1), nested(50_000, 1))).toBe(true)
  expect(deepEqual(nested(50_000, 1), nested(50_000, 2))).toBe(false)
})

test.each(['new Map([[1, 2]])', 'new Set([1])', 'new Date(5)', '[1]', '({ a: 1 })'])(
  "another realm's %s equals ours, in every comparison",
  (code) => {
    const [ours, theirs] = [Function(`return ${code}`)(), runInNewContext(code)]
    expect(shallowEqual(ours, theirs)).toBe(true)
    expect(deepEqual(theirs, ours)).toBe(true)
    expect(diff({ ours }, { ours: theirs })).toEqual([])
    expect(reconcile(ours, theirs)).toBe(ours)
  },
)
