import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { set } from '../../../../test/support/stores.ts'
import { create, deepEqual } from '../index.ts'
import { nested } from '../patch/test/states.ts'
import { table } from '../table/index.ts'
import { undoable } from './index.ts'

/** The state after our edit, someone else's, and our undo. */
const undone = (first, ours, theirs, options) => {
  const store = create(() => first)()
  const edits = undoable(store, options)()
  set(edits, ours)
  set(store, theirs)
  edits.undo()
  return store.read()
}

const entries = (rows) => rows.map((row) => [row.id, row])

describe.each([
  ['an array', (rows) => rows, (state) => state],
  ['an object', (rows) => Object.fromEntries(entries(rows)), Object.values],
  ['a Map', (rows) => new Map(entries(rows)), (state) => [...state.values()]],
  ['a table', (rows) => table(entries(rows)), (state) => [...state.values()]],
])('rows in %s', (kind, make, rowsOf) => {
  // "b1" is row b with x: 1, and "b_1" with y: 1. Every state is a fresh copy, as an echo is.
  const parse = (text) => make(text.split(' ').map(([id, x = '_', y = '_']) => ({ id, x, y })))

  test.each(
    [
      ['an edit goes, and their other field stays', 'a b', 'a1 b', 'a12 b', 'a_2 b'],
      ['their value of the same field stays', 'a b', 'a1 b1', 'a2 b1', 'a2 b'],
      ['a row that they removed stays away', 'a b', 'a1 b1', 'b1', 'b'],
      ['a removed row comes back in its place', 'a b c', 'a c', 'x a c y', 'x a b c y'],
      ['so does one whose neighbour has gone', 'a b c d', 'a b d', 'a d', 'a c d'],
      ['or has been moved', 'a b c d e', 'a c d e', 'c d e a', 'b c d e a'],
      ['one that they put back stays theirs', 'a b', 'b', 'b a1', 'b a1'],
      ['an added row goes, even if stamped', 'a', 'a b', 'a b1 c', 'a c'],
      [
        'a move goes back, and their move stays',
        'a b c d e f',
        'b c a d e f',
        'b c a f d e',
        'a b c f d e',
      ],
      [
        'a row that they moved again stays there',
        'a b c d e f',
        'b c a d e f',
        'b c d e f a',
        'b c d e f a',
      ],
    ].filter(([title]) => kind !== 'an object' || !title.startsWith('a move')),
  )('%s', (_, first, ours, theirs, expected) => {
    expect(rowsOf(undone(parse(first), parse(ours), parse(theirs)))).toEqual(
      rowsOf(parse(expected)),
    )
  })

  test('many removed rows come back in their places', () => {
    const rows = Array.from({ length: 90 }, (_, n) => ({ id: `r${n}` }))
    const left = rows.filter((_, n) => n % 3)
    const state = undone(make(rows), make(left), make([...left, { id: 'z' }]))
    expect(rowsOf(state)).toEqual([...rows, { id: 'z' }])
  })

  test('any edit of ours is taken back, and any of theirs to other rows stays', () => {
    const ids = [...'abcdefgh']
    const action = fc.constantFrom('none', 'edit', 'remove', 'add')
    const plan = fc.array(fc.tuple(fc.boolean(), action), { minLength: 8, maxLength: 8 })
    fc.assert(
      fc.property(plan, (plan) => {
        const stateWith = (...parties) =>
          make(
            ids.flatMap((id, at) => {
              const [isOurs, action] = plan[at]
              const isDone = parties.includes(isOurs ? 'ours' : 'theirs')
              if (action === (isDone ? 'remove' : 'add')) return []
              return [{ id, nested: { edited: isDone && action === 'edit' } }]
            }),
          )
        const store = create(() => stateWith())()
        const edits = undoable(store)()
        const byId = (state) => rowsOf(state).toSorted((a, b) => a.id.localeCompare(b.id))
        set(edits, stateWith('ours'))
        set(store, stateWith('ours', 'theirs'))
        edits.undo()
        expect(byId(store.read())).toEqual(byId(stateWith('theirs')))
        const original = rowsOf(store.read()).filter(({ id }) => plan[ids.indexOf(id)][1] !== 'add')
        expect(original).toEqual(byId(make(original)))
        edits.redo()
        expect(byId(store.read())).toEqual(byId(stateWith('ours', 'theirs')))
      }),
      { seed: 14, numRuns: 200 },
    )
  })
})

test("a table's move is taken back among rows that they edited", () => {
  const first = table([...'abcd'].map((id) => [id, 0]))
  const ours = first.move('d', 0).with('a', 1)
  expect(undone(first, ours, ours.with('d', 2))).toEqual(first.with('d', 2))
  expect(undone(first, first.with('a', 1), ours)).toEqual(first.move('d', 0))
})

test.each([
  ['an array with no keys', [{}], [{}, {}], [{}, {}, {}]],
  ['an array with a repeated number', [1], [1, 1], [1, 1, 2]],
  ['an array with a repeated key', [{ id: 1 }], [{ id: 1 }, { id: 1 }], [{ id: 1 }, { id: 2 }]],
  ['an array with a null', [null], [null, 1], [null, 1, 2]],
  ['a Set', new Set([1]), new Set([1, 2]), new Set([1, 2, 3])],
  ['a Date', new Date(1), new Date(2), new Date(3)],
  ['a value that changes its kind', 'Loading', { a: 1 }, new Map([['a', 1]])],
])(
  '%s is one value: an equal copy is taken back, and any other stays',
  (_, first, ours, theirs) => {
    expect(undone({ v: first }, { v: ours }, { v: structuredClone(ours) }).v).toBe(first)
    expect(undone({ v: first }, { v: ours }, { v: theirs }).v).toBe(theirs)
  },
)

test('an added field that they have changed stays, and one that they have not goes', () => {
  expect(undone({}, { note: 'ours', tags: ['a'] }, { note: 'theirs', tags: ['a'] })).toStrictEqual({
    note: 'theirs',
  })
})

test('a list of ids is keyed by its items, and stays in step with its rows', () => {
  const of = (...ids) => ({ ids, entities: Object.fromEntries(ids.map((id) => [id, { id }])) })
  expect(undone(of(), of('a'), of('a', 'b'))).toEqual(of('b'))
  expect(undone(of(1), of(), of(2))).toEqual(of(1, 2))
})

test.each([
  [
    [30, 40],
    [50, 60],
    [50, 60],
  ],
  [
    [15, 20],
    [17, 20],
    [17, 20],
  ],
  [
    [15, 20],
    [15, 10],
    [15, 10],
  ],
  [
    [15, 20],
    [15, 30],
    [10, 30],
  ],
])('a point that I move to %j, and they to %j, keeps its two numbers', (ours, theirs, expected) => {
  expect(undone([10, 20], ours, theirs)).toEqual(expected)
})

test('an id that was moved to another column goes back, and theirs stays', () => {
  const ours = { todo: [], done: ['a'] }
  expect(undone({ todo: ['a'], done: [] }, ours, { ...ours, done: ['a', 'b'] })).toEqual({
    todo: ['a'],
    done: ['b'],
  })
})

test("another realm's Map is gone through as ours is", () => {
  const [first, ours, theirs] = runInNewContext(
    '[[], [["a", 1]], [["a", 1], ["b", 2]]].map((entries) => new Map(entries))',
  )
  expect(Object.fromEntries(undone(first, ours, theirs))).toEqual({ b: 2 })
})

test('it goes 1,000 levels deep, and says so of a deeper state', () => {
  const states = (depth) =>
    [
      { a: 0, b: 0 },
      { a: 1, b: 0 },
      { a: 1, b: 1 },
    ].map((leaf) => nested(depth, leaf))
  expect(deepEqual(undone(...states(999)), nested(999, { a: 0, b: 1 }))).toBe(true)
  expect(
    deepEqual(undone(...states(999), { onConflict: String }), nested(999, { a: 0, b: 1 })),
  ).toBe(true)
  expect(() => undone(...states(3000))).toThrow('more than 1000 levels deep')
})

test('keyOf tells the items of arrays apart', () => {
  expect(undone(['a', 'b'], ['b'], ['b', 'c'], { keyOf: (tag) => tag })).toEqual(['a', 'b', 'c'])
})

test('__proto__ is an ordinary key, and an object with no prototype keeps none', () => {
  const bare = (text) => Object.setPrototypeOf(JSON.parse(text), null)
  const state = undone(
    bare('{"__proto__":1}'),
    bare('{"__proto__":2}'),
    bare('{"__proto__":2,"b":1}'),
  )
  expect([Object.entries(state), Object.getPrototypeOf(state)]).toEqual([
    [
      ['__proto__', 1],
      ['b', 1],
    ],
    null,
  ])
})

test('a state may hold a cycle', () => {
  const loop = (fields) => Object.assign(fields, { self: fields })
  expect(undone(loop({ a: 0, b: 0 }), loop({ a: 1, b: 0 }), loop({ a: 1, b: 1 }))).toMatchObject({
    a: 0,
    b: 1,
  })
})

test('a field that was cleared comes back after an echo that JSON has left it out of', () => {
  const state = undone({ title: 'a', due: 'Mon' }, { title: 'a', due: undefined }, { title: 'a' })
  expect(state).toEqual({ title: 'a', due: 'Mon' })
})

test('a table gives the same rows and order as a Map, when its versions share their structure', () => {
  const ids = [...'abcdefgh']
  const edit = fc.tuple(fc.constantFrom('set', 'remove'), fc.constantFrom(...ids, 'x', 'y', 'z'))
  const edits = fc.array(edit, { maxLength: 5 })
  const perform = (rows, list, who) =>
    list.reduce(
      (all, [kind, id]) =>
        kind === 'set' ? all.with(id, { ...all.get(id), [who]: 1 }) : all.without(id),
      rows,
    )
  fc.assert(
    fc.property(edits, edits, (ours, theirs) => {
      const first = table(ids.map((id) => [id, {}]))
      // A key that is removed and added again is a move, of which there can be several accounts.
      const once = (list) => [...new Map(list.map((one) => [one[1], one])).values()]
      const second = perform(first, once(ours), 'ours')
      const states = [first, second, perform(second, once(theirs), 'theirs')]
      const maps = states.map((rows) => new Map(rows))
      expect([...undone(...states)]).toEqual([...undone(...maps)])
    }),
    { seed: 14, numRuns: 1000 },
  )
})

test.each([
  ['an edit', (rows) => rows.with('b', 9)],
  ['an added row', (rows) => rows.with('x', 9)],
  ['a removal', (rows) => rows.without('b')],
])("undoing %s after others' edits and removals makes no pass over the table", (_, edit) => {
  const first = table([...'abcde'].map((id) => [id, 0]))
  const passes = [
    vi.spyOn(Object.getPrototypeOf(first), 'ids', 'get'),
    vi.spyOn(Object.getPrototypeOf(first), 'entries'),
  ]
  const theirs = (rows) => rows.with('a', 1).without('d').with('y', 1).with('z', 1)
  const ours = edit(first)
  const state = undone(first, ours, theirs(ours))
  const counts = passes.map(({ mock }) => mock.calls.length)
  vi.restoreAllMocks()
  expect([counts, state]).toEqual([[0, 0], theirs(first)])
})

test.each([
  ['a table', table],
  ['a Map', (rows) => new Map(rows)],
])('a number that was added to %s goes, though it has changed since', (_, make) => {
  expect(undone(make([]), make([['a', 1]]), make([['a', 2]])).size).toBe(0)
})

test('a subclass of Map is one value', () => {
  class Tally extends Map {}
  const theirs = new Tally([
    ['a', 1],
    ['b', 1],
  ])
  expect(undone(new Tally(), new Tally([['a', 1]]), theirs)).toBe(theirs)
})

test('a collection with nothing left to take back keeps its identity', () => {
  const theirs = { n: 1, form: { name: 'theirs' } }
  const state = undone({ n: 0, form: { name: '' } }, { n: 1, form: { name: 'ours' } }, theirs)
  expect([state.n, state.form === theirs.form]).toEqual([0, true])
})

test('a table of equal rows is no step, and one in another order is', () => {
  const make = (ids) => table([...ids].map((id) => [id, { id }]))
  const edits = undoable(create(() => make('ab'))())()
  set(edits, make('ab'))
  expect(edits.canUndo.read()).toBe(false)
  set(edits, make('ba'))
  expect(edits.canUndo.read()).toBe(true)
})
