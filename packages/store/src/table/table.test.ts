import assert from 'node:assert'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { freeze, produce } from 'immer'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { shallowEqual } from '../index.ts'
import { isTable, table } from './index.ts'
import { operation } from './test/model.ts'

const letters = (text) => table([...text].map((letter) => [letter, letter.toUpperCase()]))
const numbered = (count) => table(Array.from({ length: count }, (_, id) => [id, { id }]))

const anotherCopy = () => {
  vi.resetModules()
  return import('./index.ts')
}

test('any version, changed in any way, holds what a plain list would, and leaves the others alone', () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(), operation), { maxLength: 40, size: 'max' })
  const sameRows = (a, b) =>
    a.length === b.length && a.every(([key, row], at) => key === b[at][0] && row === b[at][1])
  fc.assert(
    fc.property(steps, (steps) => {
      const versions = [{ real: table(), model: [] }]
      for (const [from, against, { onTable, onModel }] of steps) {
        const base = versions[from % 3 ? versions.length - 1 : from % versions.length]
        const [real, model] = [onTable(base.real), onModel(base.model)]
        const ids = model.map(([key]) => key)
        expect(real === base.real).toBe(sameRows(model, base.model))
        expect(real.ids).toEqual(ids)
        expect(real.ids === base.real.ids).toBe(shallowEqual(ids, [...base.real.ids]))

        const other = versions[against % versions.length]
        const [mine, theirs] = [new Map(model), new Map(other.model)]
        const differing = [...new Set([...mine.keys(), ...theirs.keys()])].filter(
          (key) => mine.get(key) !== theirs.get(key),
        )
        expect(new Set(real.diff(other.real))).toEqual(new Set(differing))
        expect(real.diff(other.real)).toHaveLength(differing.length)
        expect(shallowEqual(real, other.real)).toBe(sameRows(model, other.model))
        versions.push({ real, model })
      }
      for (const { real, model } of versions) {
        expect(sameRows([...real], model)).toBe(true)
        expect(real.size).toBe(model.length)
        expect(model.every(([key], at) => real.keyAt(at) === key)).toBe(true)
        expect(model.every(([key], at) => real.indexOf(key) === at)).toBe(true)
        expect(model.every(([key, row]) => real.get(key) === row && real.has(key))).toBe(true)
      }
    }),
    { seed: 12, numRuns: 200 },
  )
})

test('it can be read as any ReadonlyMap', () => {
  const rows = letters('ab')
  const visits = []
  rows.forEach(function (...args) {
    visits.push([this, ...args])
  }, 'self')
  expect([...rows.keys(), ...rows.values()]).toEqual(['a', 'b', 'A', 'B'])
  expect(new Map(rows.entries()).get('b')).toBe('B')
  expect(visits[1]).toEqual(['self', 'B', 'b', rows])
  expect([rows.get(undefined), rows.has(NaN), rows.has(Symbol())]).toEqual([
    undefined,
    false,
    false,
  ])
})

test.each([-1, 2, Infinity, -Infinity])('no key is at the index %d of two rows', (index) => {
  expect(letters('ab').keyAt(index)).toBe(undefined)
})

test.each(['z', undefined, NaN, Symbol()])('the index of the missing key %o is -1', (key) => {
  expect(letters('ab').indexOf(key)).toBe(-1)
})

test.each(['keys', 'values', 'entries'])('%s goes through a long table as a Map does', (method) => {
  const rows = numbered(1000)
  const map = new Map(rows.ids.map((id) => [id, rows.get(id)]))
  expect([...rows[method]()]).toEqual([...map[method]()])
})

test('an iterator goes on after a loop has left it', () => {
  const keys = letters('abc').keys()
  const [first] = keys
  expect([first, ...keys]).toEqual(['a', 'b', 'c'])
})

test('null, 0, false and NaN are rows, and -0 is the key 0', () => {
  const rows = table([null, 0, false, NaN].map((row, id) => [id, row]))
  expect(rows.ids.map((id) => rows.has(id))).toEqual([true, true, true, true])
  expect(rows.with(3, NaN)).toBe(rows)
  expect(rows.with(-0, 'zero').get(0)).toBe('zero')
})

test("diff gives keys in the table's order", () => {
  const rows = letters('abcdefgh')
  expect(rows.with('z', 'Z').with('g', '!').without('b').diff(rows)).toEqual(['b', 'g', 'z'])
  expect(rows.with('y', 'Y').diff(rows.with('z', 'Z'))).toEqual(['z', 'y'])
})

test.each([
  ['the second place', () => 1],
  ['the middle', () => 150],
  ['the front', () => 0],
  ['ever closer to one row', (turn) => 1 + (turn >> 1)],
])('rows moved to %s again and again stay in order', (_, indexAt) => {
  let rows = numbered(300)
  const model = [...rows.ids]
  for (let turn = 0; turn < 500; turn++) {
    const id = model.pop()
    model.splice(indexAt(turn), 0, id)
    rows = rows.move(id, indexAt(turn))
  }
  expect(rows.ids).toEqual(model)
  expect(rows.with('last', {}).ids).toEqual([...model, 'last'])
})

test('an infinite index is an end', () => {
  expect(letters('abc').move('a', Infinity).move('c', -Infinity).ids).toEqual(['c', 'b', 'a'])
})

test.each([
  [(rows) => rows.with(NaN, 1), 'key must be a string or a number, not NaN'],
  [(rows) => rows.with({ id: 1 }, 1), 'not an instance of Object'],
  [(rows) => rows.without(undefined), 'key must be a string or a number, not undefined'],
  [(rows) => rows.update(null, String), 'not null'],
  [(rows) => rows.move(true, 0), 'not true'],
  [(rows) => rows.with('a', undefined), 'Row "a" cannot be undefined. To remove it, use without'],
  [(rows) => rows.update('a', () => {}), 'use without'],
  [(rows) => rows.update('z', 'row'), 'reducer must be a function, not "row"'],
  [(rows) => rows.move('a', 1.5), 'index must be a whole number, not 1.5'],
  [(rows) => rows.move('a', '1'), 'index must be a whole number, not "1"'],
  [(rows) => rows.move('a'), 'index must be a whole number, not undefined'],
  [(rows) => rows.move('a', 1n), 'index must be a whole number, not 1n'],
  [(rows) => rows.move('a', Symbol('one')), 'index must be a whole number, not Symbol(one)'],
  [(rows) => rows.keyAt(1n), 'index must be a whole number, not 1n'],
  [(rows) => rows.keyAt(0.5), 'index must be a whole number, not 0.5'],
  [(rows) => rows.with(1n, 'one'), 'key must be a string or a number, not 1n'],
  [(rows) => rows.forEach(), 'callback must be a function, not undefined'],
  [() => table().forEach(), 'callback must be a function, not undefined'],
  [(rows) => rows.withoutAll('ab'), 'keys must be an array or another iterable, not "ab"'],
  [(rows) => rows.withAll([{ id: 'a' }]), 'entry must be [key, row], not an instance of Object'],
  [(rows) => rows.withAll([], shallowEqual), 'options must be { equals }'],
  [(rows) => rows.replaceAll([], { equals: 1 }), 'equals must be a function, not 1'],
  [(rows) => rows.diff(new Map()), 'other must be a table, not an instance of Map'],
  [() => table({ a: 1 }), 'entries must be an array or another iterable'],
  [() => table(null), 'not null'],
])('%s is a TypeError that says what arrived', (misuse, message) => {
  const rows = letters('ab')
  expect(() => misuse(rows)).toThrow(TypeError)
  expect(() => misuse(rows)).toThrow(message)
  expect(rows).toEqual(letters('ab'))
})

describe('ids chosen to collide', () => {
  const family = (pair, bits) =>
    Array.from({ length: 2 ** bits }, (_, id) =>
      Array.from({ length: bits }, (_, bit) => pair[(id >> bit) & 1]).join(''),
    )

  test.each([
    ['under multiply-and-add hashes', family(['Aa', 'BB'], 12)],
    ['in their low bits', family(['a', '\u8061'], 12)],
    ['by padding', Array.from({ length: 1024 }, (_, count) => '\0'.repeat(count))],
    ['as 32-bit numbers', Array.from({ length: 4096 }, (_, id) => id * 2 ** 32)],
  ])('%s spread out like any others', async (_, ids) => {
    const { hashOf } = await import('./hash.ts')
    expect(new Set(ids.map((id) => hashOf(id))).size).toBeGreaterThan(ids.length * 0.99)
    expect(table(ids.map((id) => [id, id])).ids).toEqual(ids)
  })

  test('stay apart even if their hashes are all the same', async () => {
    vi.doMock('./hash.ts', async (original) => {
      const { hashOf } = await original()
      return { hashOf: (key, round) => (round ? hashOf(key, round) : 7) }
    })
    const colliding = await anotherCopy()
    vi.doUnmock('./hash.ts')
    const rows = colliding.table(numbered(2000))
    expect(rows.ids.every((id) => rows.get(id).id === id)).toBe(true)
    expect(rows.without(5).with('5', {}).diff(rows)).toEqual([5, '5'])
  })
})

test('a new version keeps no old version or row alive', async () => {
  let rows = numbered(1000)
  const old = [rows, rows.get(1), rows.get(2), rows.rows].map((value) => new WeakRef(value))
  expect(rows.ids).toHaveLength(1000)
  rows = rows.with(1, {})
  expect(await isCollected(old[1])).toBe(true)
  rows = rows.move(2, 0).without(2)
  for (const ref of old) expect(await isCollected(ref)).toBe(true)
  expect(rows.size).toBe(999)
})

test('it works when deeply frozen', () => {
  const freezeAll = (value) => {
    if (typeof value !== 'object' || !value) return value
    for (const key of Reflect.ownKeys(value)) freezeAll(value[key])
    return Object.freeze(value)
  }
  const { rows } = freezeAll(freeze({ rows: numbered(3) }, true))
  expect(rows.with(3, {}).move(3, 0).without(1).ids).toEqual([3, 0, 2])
  expect(() => rows.ids.reverse()).toThrow(TypeError)
})

test('it works inside an Immer draft', () => {
  const state = { rows: letters('ab') }
  const next = produce(state, (draft) => {
    draft.rows = draft.rows.with('c', 'C')
  })
  expect([state.rows.ids.join(''), next.rows.ids.join('')]).toEqual(['ab', 'abc'])
  expect(produce(state, (draft) => void (draft.rows = draft.rows.with('a', 'A')))).toBe(state)
})

test.each([
  ["Vitest's toEqual", (a, b) => expect(a).toEqual(b)],
  ["Vitest's toStrictEqual", (a, b) => expect(a).toStrictEqual(b)],
  ["Chai's eql", (a, b) => expect(a).to.eql(b)],
  ["Node's deepStrictEqual", assert.deepStrictEqual],
])('%s compares rows and their order, and nothing else', (_, expectSame) => {
  expectSame(letters('abc'), letters('xcab').without('x').move('c', 2))
  expect(() => expectSame(letters('abc'), letters('acb'))).toThrow()
  expect(() => expectSame(letters('abc'), letters('abc').with('b', '!'))).toThrow()
})

test('the console shows the rows', () => {
  expect(inspect(letters('ab'))).toBe("{ table: Map(2) { 'a' => 'A', 'b' => 'B' } }")
})

test("another copy's tables are tables, and compare with this one's", async () => {
  const theirs = (await anotherCopy()).table(letters('abc'))
  expect(isTable(theirs)).toBe(true)
  expect(letters('abd').diff(theirs)).toEqual(['c', 'd'])
  expect(shallowEqual(theirs, letters('abc'))).toBe(true)
  expect([new Map(), { ...theirs }, null, 'a'].map(isTable)).toEqual([false, false, false, false])
  expect(shallowEqual(letters('a'), new Map(letters('a')))).toBe(false)
})
