import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import superjson from 'superjson'
import { describe, expect, test } from 'vitest'
import { create } from '../index.ts'
import { persist } from '../persist/index.ts'
import { isTable, table, tableSerializer } from './index.ts'

const { stringify, parse } = tableSerializer

const open = (items, initial, options) => {
  const store = create(() => initial)()
  const errors = []
  const storage = { getItem: (key) => items[key], setItem: (key, text) => (items[key] = text) }
  const onError = (error) => errors.push(error.message)
  const link = persist(store, { key: 'app', storage, onError, ...options })()
  return { store, errors, link }
}
const withTables = { serializer: tableSerializer }

test('the stored fixture opens whole, and is what the same state is written as', () => {
  const text = readFileSync(new URL('test/stored-tables.txt', import.meta.url), 'utf8')
  const rows = table([
    ['b', { title: '<b>Zoë</b>', tags: table() }],
    [1, null],
    ['1', { $table: [] }],
    ['__proto__', 2],
  ])
  const { store, errors } = open({ app: text }, null, { ...withTables, version: 3 })
  expect([store.read(), errors]).toStrictEqual([{ rows }, []])
  expect(stringify({ state: { rows }, version: 3 })).toBe(text)
})

test('any mix of tables and data that looks like them comes back as it was', () => {
  const key = fc.constantFrom(
    'a',
    '$table',
    '$$table',
    '$tables',
    '$value',
    '__proto__',
    '</script>',
  )
  const { value } = fc.letrec((tie) => {
    const entries = fc.array(fc.tuple(key, tie('value')), { maxLength: 3 })
    return {
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 1, true, '<!--', '\u2028'),
        entries,
        entries.map(Object.fromEntries),
        entries.map(table),
      ),
    }
  })
  fc.assert(
    fc.property(value, (value) => {
      expect(parse(stringify(value))).toEqual(value)
      expect(stringify(value)).not.toContain('<')
    }),
    { seed: 12, numRuns: 500 },
  )
})

test('what was saved as plain JSON opens as it stands, and a state with no table stays plain', () => {
  const state = { $table: [['a', 1]], $$table: 2 }
  const { store } = open({ app: JSON.stringify({ state, version: 0 }) }, null, withTables)
  expect(store.read()).toStrictEqual(state)
  expect(stringify({ list: [1] })).toBe('{"list":[1]}')
})

test.each([
  [{ rows: table([['a', { due: new Date() }]]) }, 'rows.get("a").due (Date)'],
  [table([[Infinity, 1]]), 'get(Infinity) (Infinity)'],
  [[NaN], '[0] (NaN)'],
  [undefined, 'the value (undefined)'],
])('it refuses what JSON would damage, by its path: %#', (value, place) => {
  expect(() => stringify(value)).toThrow(`JSON would damage ${place}`)
})

test('it writes no nesting that it would refuse to read', () => {
  const nested = (depth) => (depth ? table([['in', nested(depth - 1)]]) : table())
  expect(isTable(parse(stringify(nested(500))))).toBe(true)
  expect(() => stringify(nested(501))).toThrow('nested over 500')
  const lists = (depth) => (depth ? [lists(depth - 1)] : table())
  expect(() => stringify(lists(501))).toThrow('nested over 500')
})

test('keys that only resemble the marks are written as they are', () => {
  expect(stringify({ a$table: 1, $tablet: 2 })).toBe('{"a$table":1,"$tablet":2}')
})

const holding = (state, format = 1) => `{"state":${state},"version":0,"$tables":${format}}`
const deep = '['.repeat(100_000) + ']'.repeat(100_000)

test.each([
  ['a repeated id', holding('{"$table":[["a",1],["b",1],["a",2]]}'), 'the id "a" twice'],
  ['a later id repeated', holding('{"$table":[["a",1],["b",1],["b",2]]}'), 'the id "b" twice'],
  ['a stray value mark', '{"$value":1,"version":0,"$tables":1}', '"$value" is out of place'],
  [
    'absurdly nested tables',
    holding('{"$table":[[1,'.repeat(600) + 0 + ']]}'.repeat(600)),
    'nested over 500',
  ],
  ['a bad key', holding('{"$table":[[null,1]]}'), 'key must be a string or a number, not null'],
  ['a missing row', holding('{"$table":[["a"]]}'), '[key, row] pairs'],
  ['no list', holding('{"$table":{}}'), '[key, row] pairs'],
  ['a stray mark', holding('{"$table":[],"more":1}'), '"$table" is out of place'],
  ['an unknown format', holding('1', 2), 'unknown format, 2'],
  ['absurd nesting', holding(deep), 'nested over 500'],
  ['absurd nesting and no table', `{"state":${deep},"version":0}`, 'nested over 500'],
])('stored text with %s is refused and kept', async (_, text, message) => {
  const items = { app: text }
  const { store, errors, link } = open(items, table(), withTables)
  await link.ready
  expect(errors).toEqual([expect.stringContaining(message)])
  expect([store.read().size, items['app.unreadable'] === text]).toEqual([0, true])
})

test("the guide's recipe lets superjson hold tables with Dates", () => {
  const guide = readFileSync(new URL('../../../../docs/guides/lists.md', import.meta.url), 'utf8')
  const [recipe] = guide.match(/^superjson\.registerCustom[^]*?^\)$/m)
  Function('superjson', 'table', 'isTable', recipe.replace(/<.*>/, ''))(superjson, table, isTable)
  const state = { rows: table([['a', { due: new Date(5), parts: table([[1, new Date(6)]]) }]]) }
  expect(superjson.parse(superjson.stringify(state))).toStrictEqual(state)
})

test('a refusal names a cure beside the path', () => {
  expect(() => stringify({ due: new Date() })).toThrow(
    'JSON would damage due (Date). Keep it as plain data, or save with database',
  )
})

test.each([
  ['objects', (inner) => ({ inner })],
  ['arrays', (inner) => [inner]],
  ['tables', (inner) => table([[1, inner]])],
])('%s 3,000 levels deep are refused by the limit, and do not overflow the stack', (_, wrap) => {
  expect(() => stringify(Array.from({ length: 3000 }).reduce(wrap, 0))).toThrow('nested over 500')
})

test('a cycle through a table is named as one', () => {
  const row = {}
  row.all = table([['a', row]])
  expect(() => stringify(row)).toThrow('all.get("a") (a circular reference)')
})

describe('a tab of an earlier release, which saves with plain JSON', () => {
  const rows = table([
    ['b', { tags: table([[1, 'new']]), $value: 1 }],
    [1, null],
  ])

  test('leaves the tables of a later one tables', () => {
    const items = {}
    open(items, {}, withTables).store.apply(() => ({ theme: 'light', rows }))()
    open(items, {}).store.apply((state) => ({ ...state, theme: 'dark' }))()
    expect(items.app).not.toContain('$tables')
    const { store, errors } = open(items, {}, withTables)
    expect(store.read()).toStrictEqual({ theme: 'dark', rows })
    expect(errors).toEqual([])
  })

  test('has left a fixture, which opens whole', () => {
    const app = readFileSync(new URL('test/stored-tables-unmarked.txt', import.meta.url), 'utf8')
    expect(open({ app }, null, withTables).store.read()).toStrictEqual({ theme: 'dark', rows })
  })

  test.each([
    [{ $table: 'oak' }],
    [{ $table: [['a', 1]], legs: 4 }],
    [{ $table: [['a']] }],
    [{ $table: [[null, 1]] }],
    [{ $table: [1, 2].map((row) => ['a', row]) }],
    [{ $value: 1, $tables: 2 }],
  ])('keeps its own %j beside them', (own) => {
    const app = JSON.stringify({ state: { own, rows: { $table: [] } }, version: 0 })
    expect(open({ app }, null, withTables).store.read()).toStrictEqual({ own, rows: table() })
  })

  test('has left a plain object that was saved once more, which decode can restore', () => {
    const app = stringify({ state: { rows: { $table: [['a', 1]] } }, version: 0 })
    const decode = (state) => ({ rows: table(state.rows.$table) })
    const { store } = open({ app }, null, { ...withTables, decode })
    expect(store.read()).toStrictEqual({ rows: table([['a', 1]]) })
  })

  test('is not suspected of a text that is no saved state', () => {
    expect(parse('{"rows":{"$table":[]}}')).toStrictEqual({ rows: { $table: [] } })
  })
})
