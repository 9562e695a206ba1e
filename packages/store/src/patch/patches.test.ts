import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { table } from '../table/index.ts'
import { applyPatches, diff, invert } from './index.ts'
import { copyOf, edits, nested, rowsUpTo, spell, state } from './test/states.ts'

const letters = (text) => table([...text].map((id) => [id, { id }]))
const order = (rows) => rows.ids.join('')

const expectRoundTrip = (a, b) => {
  const texts = [spell(a), spell(b)]
  const patches = diff(a, b)
  expect(spell(applyPatches(patches)(a))).toBe(texts[1])
  expect(spell(applyPatches(invert(patches))(b))).toBe(texts[0])
  expect(invert(invert(patches))).toEqual(patches)
  expect(patches.length === 0).toBe(texts[0] === texts[1])
  expect([spell(a), spell(b)]).toEqual(texts)
}

describe('patches lead from one state to the other, and their inverse leads back', () => {
  test('between any two states', () => {
    fc.assert(fc.property(state, state, expectRoundTrip), { seed: 20, numRuns: 1000 })
  })

  test('between versions of a table, and between unrelated tables', () => {
    fc.assert(
      fc.property(edits, edits, (first, second) => {
        const a = first(rowsUpTo(12))
        expectRoundTrip(a, second(a))
        expectRoundTrip(a, copyOf(second(a)))
      }),
      { seed: 20, numRuns: 500 },
    )
  })
})

describe('diff', () => {
  test("goes down to a row's fields, and takes an array for one value", () => {
    const before = { rows: table([[7, { title: 'Tea', tags: ['a'], due: 1 }]]) }
    const after = { rows: before.rows.with(7, { title: 'Tea', tags: ['a', 'b'], done: true }) }
    expect(diff(before, after)).toStrictEqual([
      { op: 'replace', path: ['rows', 7, 'tags'], before: ['a'], after: ['a', 'b'] },
      { op: 'add', path: ['rows', 7, 'done'], after: true },
      { op: 'remove', path: ['rows', 7, 'due'], before: 1 },
    ])
  })

  test('says which row an added, a removed and a moved one is behind', () => {
    const rows = letters('abc')
    expect(diff(rows, rows.with('d', 1))).toStrictEqual([
      { op: 'add', path: ['d'], after: 1, behind: 'c' },
    ])
    expect(diff(rows, rows.without('a'))).toStrictEqual([
      { op: 'remove', path: ['a'], before: { id: 'a' }, behind: null },
    ])
    expect(diff(rows, rows.move('b', 0))).toStrictEqual([
      { op: 'move', path: ['b'], behind: null, wasBehind: 'a' },
    ])
  })

  test('gives one patch for one move, even where the neighbours had to make room', () => {
    let rows = rowsUpTo(40)
    for (let turn = 0; turn < 400; turn++) {
      const next = rows.move(rows.ids.at(-1), 1)
      expect(diff(rows, next).map(({ op, path }) => [op, path])).toEqual([
        ['move', [rows.ids.at(-1)]],
      ])
      rows = next
    }
  })

  test('finds no change in an equal copy', () => {
    fc.assert(
      fc.property(state, (one) => void expect(diff(one, copyOf(one))).toEqual([])),
      { seed: 20 },
    )
  })

  test('takes a field that holds undefined for absent, so that its patches survive JSON', () => {
    expect(diff({}, { due: undefined })).toEqual([])
    const sent = JSON.parse(JSON.stringify(diff({ due: 1 }, { due: undefined })))
    expect(applyPatches(sent)({ due: 1 })).toStrictEqual({})
  })

  test('replaces an object whose symbol key has changed', () => {
    const tag = Symbol()
    const [before, after] = [{ [tag]: 1 }, { [tag]: 2 }]
    expect(diff(before, after)).toEqual([{ op: 'replace', path: [], before, after }])
  })

  test('looks at no row that two versions share', () => {
    const read = vi.fn()
    const watched = (id) => new Proxy({ id }, { ownKeys: (row) => (read(), Reflect.ownKeys(row)) })
    const rows = table(Array.from({ length: 500 }, (_, id) => [id, watched(id)]))
    expect(diff(rows, rows.with(500, 1).without(3).move(9, 0))).toHaveLength(3)
    expect(read).not.toHaveBeenCalled()
  })

  test('goes 1,000 levels deep, and says so of a deeper state or a cycle', () => {
    const patches = diff(nested(1000, 1), nested(1000, 2))
    expect(diff(applyPatches(patches)(nested(1000, 1)), nested(1000, 2))).toEqual([])
    expect(() => diff(nested(3000, 1), nested(3000, 2))).toThrow('more than 1000 levels deep')
    const loop = (fields) => Object.assign(fields, { self: fields })
    expect(() => diff(loop({ n: 1 }), loop({ n: 2 }))).toThrow('has a cycle')
  })
})

describe('applyPatches', () => {
  test('leaves the identity of what it does not touch', () => {
    const before = { rows: letters('ab'), settings: {} }
    const after = applyPatches([{ op: 'add', path: ['rows', 'a', 'n'], after: 1 }])(before)
    expect(after.settings).toBe(before.settings)
    expect(after.rows.get('b')).toBe(before.rows.get('b'))
  })

  test('does not check what a value was', () => {
    expect(applyPatches(diff({ n: 1 }, { n: 2 }))({ n: 7, m: 1 })).toEqual({ n: 2, m: 1 })
  })

  test.each([
    { op: 'replace', path: ['rows', 'gone'], before: 1, after: 2 },
    { op: 'replace', path: ['rows', 'gone', 'n'], before: 1, after: 2 },
    { op: 'remove', path: ['rows', 'gone'], before: 1 },
    { op: 'move', path: ['rows', 'gone'], behind: null, wasBehind: 'a' },
    { op: 'move', path: ['rows', 'a'], behind: 'a', wasBehind: null },
    { op: 'move', path: ['list'], behind: null, wasBehind: 'rows' },
    { op: 'add', path: ['gone', 'n'], after: 1 },
    { op: 'add', path: ['list', 0], after: 1 },
    { op: 'remove', path: ['gone'], before: 1 },
    { op: 'add', path: ['__proto__', 'polluted'], after: true },
    { op: 'add', path: ['constructor', 'prototype', 'polluted'], after: true },
  ])('passes over $op at $path, which has no place', (patch) => {
    const before = { rows: letters('ab'), list: [] }
    expect(applyPatches([patch])(before)).toBe(before)
    expect({}.polluted).toBeUndefined()
  })

  test('puts a row last if the one that it is behind has gone, or none is named', () => {
    const move = { op: 'move', path: ['a'], behind: 'gone', wasBehind: null }
    expect(order(applyPatches([move])(letters('abc')))).toBe('bca')
    const add = { op: 'add', path: ['x'], after: 1 }
    expect(order(applyPatches([{ ...add, behind: 'gone' }])(letters('ab')))).toBe('abx')
    expect(order(applyPatches([add])(letters('ab')))).toBe('abx')
  })

  test('takes __proto__ for an ordinary key', () => {
    const after = applyPatches([{ op: 'add', path: ['__proto__'], after: { admin: true } }])({})
    expect(Object.entries(after)).toEqual([['__proto__', { admin: true }]])
    expect(after.admin).toBeUndefined()
  })

  test('changes no value of a patch when a later one goes into it', () => {
    const row = Object.freeze({ n: 1 })
    const reducer = applyPatches([
      { op: 'add', path: ['row'], after: row },
      { op: 'replace', path: ['row', 'n'], before: 1, after: 2 },
    ])
    expect(reducer({})).toEqual({ row: { n: 2 } })
  })
})

test.each([
  [{}, 'patches must be an array'],
  [[null], 'patches[0] must be a patch whose op'],
  [[{ op: 'copy', path: [] }], 'whose op'],
  [[{ op: 'add', path: '/a', after: 1 }], 'whose path'],
  [[{ op: 'add', path: [['__proto__']], after: 1 }], 'whose path'],
  [[{ op: 'add', path: [NaN], after: 1 }], 'whose path'],
  [[{ op: 'add', path: Array(1), after: 1 }], 'whose path'],
  [[{ op: 'add', path: Array(5000).fill('a'), after: 1 }], 'whose path'],
  [[{ op: 'remove', path: [], before: 1 }], 'its path is empty'],
  [[{ op: 'replace', path: ['a'], before: 1 }], 'with an after'],
  [[{ op: 'add', path: ['a'], after: 1, behind: {} }], 'keys or null'],
  [[{ op: 'move', path: ['a'], behind: null }], 'keys or null'],
])('malformed patches are a TypeError at the call: %j', (patches, message) => {
  for (const use of [applyPatches, invert]) {
    expect(() => use(patches)).toThrow(TypeError)
    expect(() => use(patches)).toThrow(message)
  }
})
