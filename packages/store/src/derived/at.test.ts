import { expect, test, vi } from 'vitest'
import { handWritten, listen, set } from '../../../../test/support/stores.ts'
import { at, create, select, transaction } from '../index.ts'

const storeOf = (state) => create(() => state)()

test('the same source and key give the same store, nested too', () => {
  const store = storeOf({ rows: [] })
  expect(at(at(store, 'rows'), 1)).toBe(at(at(store, 'rows'), 1))
  expect(at(store, 'a')).not.toBe(at(store, 'b'))
})

test('a Readable gives a Readable', () => {
  const part = at(
    select(storeOf(1), (a) => ({ a })),
    'a',
  )
  expect([part.read(), part.apply]).toEqual([1, undefined])
})

const kept = { kept: true }
const key = { id: 1 }
test.each([
  ['an object', { a: 1, kept }, 'a', { a: 2, kept }],
  ['an array', [1, kept], 0, [2, kept]],
  ['an array, at index 10', Array(11).fill(1), 10, [...Array(10).fill(1), 2]],
  [
    'a Map',
    new Map([
      [key, 1],
      [0, kept],
    ]),
    key,
    new Map([
      [key, 2],
      [0, kept],
    ]),
  ],
])('a write copies %s and leaves the old one alone', (_, before, key, after) => {
  const store = storeOf(before)
  const snapshot = structuredClone(before)
  set(at(store, key), 1)
  expect(store.read()).toBe(before)
  at(store, key).apply((count) => count + 1)()
  expect([before, store.read()]).toEqual([snapshot, after])
})

test.each([
  ['Loading', 'length'],
  ['Loading', 0],
  [null, 'a'],
  [undefined, 'a'],
  [5, 'toFixed'],
  [() => {}, 'name'],
  [{}, 'constructor'],
  [{}, '__proto__'],
  [[], 3],
  [[], 'map'],
  [new Map(), 'size'],
])('%o has nothing at %s', (state, key) => {
  expect(at(storeOf(state), key).read()).toBeUndefined()
})

test.each([
  ['__proto__', Object.prototype],
  ['constructor', Object.prototype],
  ['__proto__', null],
])('%s is an ordinary key, and the prototype stays (%#)', (key, prototype) => {
  const store = storeOf(Object.assign(Object.create(prototype), { other: 1 }))
  set(at(store, key), kept)
  set(at(store, 'other'), 2)
  expect(Object.getPrototypeOf(store.read())).toBe(prototype)
  expect(Object.entries(store.read())).toEqual([
    ['other', 2],
    [key, kept],
  ])
  expect(at(store, key).read()).toBe(kept)
})

test('writing undefined stores it', () => {
  const [object, map] = [storeOf({ a: 1 }), storeOf(new Map([['a', 1]]))]
  set(at(object, 'a'), undefined)
  set(at(map, 'a'), undefined)
  expect([Object.keys(object.read()), [...map.read().keys()]]).toEqual([['a'], ['a']])
})

test.each([
  ['Loading', 'string'],
  [null, 'null'],
  [new Error('e'), 'Error'],
  [new Set(), 'Set'],
  [new (class Registry extends Map {})(), 'Registry'],
])('writing into %o is a clear error', (state, kind) => {
  const store = storeOf(state)
  expect(() => set(at(store, 'a'), 1)).toThrow(
    new TypeError(
      `Cannot write a: the state must be a plain object, an array or a Map, not ${kind}`,
    ),
  )
  expect(store.read()).toBe(state)
})

test.each([-1, 1.5, NaN, 'length', '01'])('writing %s into an array is a clear error', (key) => {
  expect(() => set(at(storeOf([0]), key), 5)).toThrow("an array's key must be an index")
})

/** 100 subscribed keys of a Map that counts how often it is asked. */
const countingRows = () => {
  const get = vi.spyOn(Map.prototype, 'get')
  const store = storeOf({ rows: new Map(Array.from({ length: 100 }, (_, id) => [`row ${id}`, 0])) })
  const rows = at(store, 'rows')
  const heard = Array.from({ length: 100 }, (_, id) => listen(at(rows, `row ${id}`)))
  const visitedBy = (effect) => {
    get.mockClear()
    effect()
    const keys = get.mock.calls.map(([key]) => key).filter((key) => /^row /.test(String(key)))
    get.mockRestore()
    return keys
  }
  return { rows, heard, visitedBy }
}

test('writes through keys visit no other key', () => {
  const { rows, heard, visitedBy } = countingRows()
  const visited = visitedBy(() => {
    set(at(rows, 'row 3'), 1)
    transaction(() => [set(at(rows, 'row 4'), 1), set(at(rows, 'row 5'), 1)])()
  })
  expect([...new Set(visited)]).toEqual(['row 3', 'row 4', 'row 5'])
  expect(heard.flat()).toEqual([1, 1, 1])
})

test('a write on the whole looks at each unchanged key once', () => {
  const { rows, heard, visitedBy } = countingRows()
  const visited = visitedBy(rows.apply((all) => new Map(all).set('row 3', 1)))
  expect(visited.filter((key) => key !== 'row 3')).toHaveLength(99)
  expect(heard.flat()).toEqual([1])
})

test('a write on the whole and a write through a key in one transaction are both heard', () => {
  const store = storeOf({ a: 0, b: 0 })
  const heard = [listen(at(store, 'a')), listen(at(store, 'b'))]
  transaction(() => [set(store, { a: 1, b: 0 }), set(at(store, 'b'), 1)])()
  transaction(() => [set(at(store, 'b'), 2), set(store, { a: 2, b: 2 })])()
  expect(heard).toEqual([
    [1, 2],
    [1, 2],
  ])
})

test('a number and its string are one key of an array, and its length follows', () => {
  const store = storeOf([0])
  const heard = [listen(at(store, 0)), listen(at(store, '0')), listen(at(store, 'length'))]
  set(at(store, 0), 'a')
  set(at(store, '0'), 'b')
  set(at(store, 1), 'c')
  expect(heard).toEqual([['a', 'b'], ['a', 'b'], [2]])
})

test('a key follows its whole through other shapes', () => {
  const store = storeOf('Loading')
  const heard = listen(at(store, 0))
  for (const state of [['array'], new Map([[0, 'map']]), { 0: 'object' }, new Error('e')])
    set(store, state)
  expect(heard).toEqual(['array', 'map', 'object', undefined])
})

test('a key of a store written by hand is read, written and heard', () => {
  const store = handWritten({ a: 0, b: 0 })
  const heard = listen(at(store, 'a'))
  set(at(store, 'a'), 1)
  set(at(store, 'b'), 1)
  set(store, { a: 2 })
  expect(heard).toEqual([1, 2])
})
