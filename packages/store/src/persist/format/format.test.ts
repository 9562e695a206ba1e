import * as devalue from 'devalue'
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import superjson from 'superjson'
import { describe, expect, test, vi } from 'vitest'
import { at } from '../../index.ts'
import { table, tableSerializer } from '../../table/index.ts'
import { delayed, memory, open, saved, set } from '../test/storage.ts'

describe('the stored format', () => {
  const fixture = readFileSync(new URL('../test/stored-format.txt', import.meta.url), 'utf8')
  const state = { theme: 'dark', recent: ['Zoë', '</script>'], zoom: 1.5, user: null }
  const pretty = JSON.stringify(JSON.parse(fixture), null, 2) + '\n'

  test('is written as in the fixture', () => {
    const storage = memory()
    set(open({}, storage, { version: 2 }).store, state)
    expect(storage.items).toEqual({ app: fixture })
  })

  test.each([
    ['clean', fixture],
    ['behind a byte-order mark', '\uFEFF' + fixture],
    ['pretty-printed', pretty],
    ['saved by a Windows editor', '\uFEFF' + pretty.replaceAll('\n', '\r\n')],
  ])('opens when it is %s', async (_, text) => {
    const storage = memory({ app: text })
    const { store, errors, flush } = open({}, storage, { version: 2 })
    await flush()
    expect([store.read(), errors, storage.writes]).toEqual([state, [], []])
  })

  test('after a clear is written as in the fixture, and each of its forms opens', async () => {
    const forms = readFileSync(new URL('../test/cleared-format.txt', import.meta.url), 'utf8')
    const texts = forms.trim().split(/\r?\n/)
    const now = vi.spyOn(Date, 'now').mockReturnValue(1700000000000)
    const storage = memory()
    const { store, clear } = open([], storage, { onClear() {} })
    set(store, ['Ann'])
    await clear()
    set(store, ['Bob'])
    now.mockRestore()
    expect(storage.writes).toEqual(texts)
    const opened = texts.map((app) => open(['default'], memory({ app })).store.read())
    expect(opened).toEqual([['Ann'], ['default'], ['Bob']])
  })

  test.each([[undefined], [null], [false], [0], [''], [[]], [JSON.parse('{"__proto__":{"a":1}}')]])(
    'holds the state %j',
    (value) => {
      const storage = memory()
      set(open('default', storage).store, value)
      expect(open('default', storage).store.read()).toStrictEqual(value)
    },
  )
})

describe('rich values', () => {
  test.each([
    ['superjson', superjson],
    ['devalue', devalue],
  ])('a Date and a Set come back whole with %s', (_, serializer) => {
    const state = { since: new Date(5), tags: new Set(['a']) }
    const storage = memory()
    set(open({}, storage, { serializer }).store, state)
    storage.items.app = '\uFEFF' + storage.items.app
    expect(open({}, storage, { serializer }).store.read()).toEqual(state)
  })

  const loop = { next: {} }
  loop.next.back = loop
  test.each([
    ['state.since (Date)', { since: new Date() }],
    ['state.rows[1].tags (Set)', { rows: [{}, { tags: new Set() }] }],
    ['state["by id"] (Map)', { 'by id': new Map() }],
    ['state (Error)', Error()],
    ['state.n (NaN)', { n: NaN }],
    ['state[0] (-Infinity)', [-Infinity]],
    ['state[0] (undefined)', [undefined]],
    ['state.n (bigint)', { n: 1n }],
    ['state.toJSON (function)', { toJSON: () => 1 }],
    ['state (symbol)', Symbol()],
    ['state (a symbol key)', { [Symbol()]: 1 }],
    ['state (Point)', new (class Point {})()],
    ['state (Rows)', new (class Rows extends Array {})()],
    ['state (an array with named properties)', Object.assign([1], { total: 1 })],
    ['state.next.back (a circular reference)', loop],
  ])('without a serializer, %s is refused and the saved text stays', (where, state) => {
    const storage = memory({ app: saved('before') })
    const { store, errors } = open('default', storage)
    set(store, state)
    expect([store.read(), storage.writes, errors.length]).toEqual([state, [], 1])
    expect(errors[0].message).toContain(where)
    expect(errors[0].message).toContain('serializer option')
    set(store, 'after')
    expect(storage.items.app).toBe(saved('after'))
  })

  test('a write by index after the array was emptied names the hole and its likely cause', () => {
    const storage = memory({ app: saved(['a', 'b', 'c']) })
    const { store, errors } = open([], storage)
    set(store, [])
    set(at(store, 2), 'edited')
    expect([storage.items.app, errors.length]).toEqual([saved([]), 1])
    expect(errors[0].message).toMatch(
      /state\[0\] \(a hole\)\. A write past the end .* at\(rows, index\)/,
    )
    expect(errors[0].message).not.toContain('serializer')
  })

  test('a table is refused with the name of its serializer, and saved with it', () => {
    const storage = memory()
    const state = { rows: table([['a', 1]]) }
    const { store, errors, stop } = open({}, storage)
    set(store, state)
    stop()
    expect(errors[0].message).toMatch(/state.rows .* tableSerializer from @carafe\/store\/table/)
    const options = { serializer: tableSerializer }
    set(open({}, storage, options).store, state)
    expect(open({}, storage, options).store.read()).toEqual(state)
  })

  test('shared, foreign and bare objects and unset properties are no damage', () => {
    const shared = runInNewContext('[{ a: 1 }]')
    const storage = memory()
    const state = { x: shared, y: shared, bare: Object.create(null), unset: undefined }
    set(open({}, storage).store, state)
    expect(storage.items.app).toBe(saved(state))
  })

  test('values outside the persisted part do not matter', () => {
    const storage = memory()
    const { store, errors } = open({}, storage, { part: (whole) => at(whole, 'theme') })
    set(store, { theme: 'dark', socket: new Map() })
    expect([storage.items.app, errors]).toEqual([saved('dark'), []])
  })
})

describe('unreadable text', () => {
  const refuse = () => {
    throw Error('refused')
  }

  test.each([
    ['cut short', '{"state":{"a"', {}],
    ['empty', '', {}],
    ['null', 'null', {}],
    ['of another shape', '{"theme":"dark"}', {}],
    ['without a state', '{"version":0}', {}],
    ['without a version', '{"state":1}', {}],
    ['with a version that is text', '{"state":1,"version":"0"}', {}],
    ['refused by decode', saved(1), { decode: refuse }],
    ['decoded asynchronously', saved(1), { decode: async () => refuse() }],
    ['older, with no migrate', saved(1), { version: 1 }],
    ['refused by migrate', saved(1), { version: 1, migrate: refuse }],
    ['migrated to undefined', saved(1), { version: 1, migrate: () => {} }],
    ['decoded to undefined', saved(1), { decode: () => {} }],
    ['migrated asynchronously', saved(1), { version: 1, migrate: async () => 1 }],
  ])('%s: the default state opens, onError hears, and the text is kept', async (_, text, more) => {
    const storage = memory({ app: text })
    const { store, errors, ready } = open('default', storage, more)
    await ready
    expect([store.read(), errors.length, storage.items.app]).toEqual(['default', 1, text])
    set(store, 'new')
    expect(storage.items).toEqual({ app: saved('new', more.version), 'app.unreadable': text })
  })

  test('the error of a text that cannot be parsed names the key, and keeps its cause', () => {
    const [error] = open(0, memory({ app: '{' })).errors
    expect(error.message).toContain('"app" cannot be parsed')
    expect(error.cause).toBeInstanceOf(SyntaxError)
  })

  test('no copy replaces an earlier one, and none is made twice', () => {
    const storage = memory()
    for (const text of ['first', 'first', 'second', 'third', 'third']) {
      storage.items.app = text
      open(0, storage).stop()
    }
    expect(storage.items).toEqual({
      app: 'third',
      'app.unreadable': 'third',
      'app.unreadable.1': 'first',
      'app.unreadable.2': 'second',
    })
  })

  test('after a failed copy nothing is written at all', async () => {
    const disk = memory({ app: 'broken' })
    const storage = delayed(disk)
    const { store, errors, ready, flush } = open(0, storage)
    set(store, 1)
    await storage.step()
    await storage.step()
    await storage.step(Error('full'))
    set(store, 2)
    await Promise.all([ready, flush()])
    expect([disk.items, storage.requests, errors[1].message]).toEqual([
      { app: 'broken' },
      [],
      'full',
    ])
  })

  test('an item that is not text is left alone', () => {
    const storage = memory({ app: { state: 1, version: 0 } })
    const { store, errors } = open(0, storage)
    set(store, 2)
    expect([storage.writes, errors[0].message]).toEqual([[], 'The item "app" must be a string'])
  })
})

describe('versions', () => {
  test('a foreign text with a version of its own is not taken for a newer one', () => {
    const text = '{"version":3,"todos":[]}'
    const storage = memory({ app: text })
    const { store, errors } = open('default', storage)
    set(store, 'new')
    expect(storage.items).toEqual({ app: saved('new'), 'app.unreadable': text })
    expect(errors[0].message).toContain('does not hold { state, version }')
  })

  test.each([
    [1.1, 'a version that is not a whole number: 1.1'],
    ['1', 'a version that is not a whole number: "1"'],
    [null, 'a version that is not a whole number: null'],
    [[1], 'a version that is not a whole number: object'],
    [undefined, 'a state with no version'],
  ])('the version %j is named as the cause, and saving goes on', (version, cause) => {
    const storage = memory({ app: JSON.stringify({ state: 1, version }) })
    const { status, errors } = open(0, storage)
    expect([errors.map(String), status.read()]).toEqual([[`Error: "app" holds ${cause}`], 'saved'])
  })

  test('a saved undefined may migrate to undefined', () => {
    const storage = memory({ app: '{"version":0,"empty":true}' })
    const { store, errors } = open('default', storage, { version: 1, migrate: (state) => state })
    expect([store.read(), errors]).toEqual([undefined, []])
  })

  test('version 1 data opened twice by version 2 code is migrated once, then decoded', () => {
    const storage = memory({ app: saved('ada', 1) })
    const migrate = vi.fn((name) => ({ name }))
    const decode = ({ name }) => ({ name: name.toUpperCase() })
    for (let run = 0; run < 2; run++) {
      const { store, stop } = open({}, storage, { version: 2, migrate, decode })
      expect(store.read()).toEqual({ name: 'ADA' })
      stop()
    }
    expect(migrate.mock.calls).toEqual([['ada', 1]])
  })

  test('version 3 data is untouched by version 2 code that updates', async () => {
    const storage = memory({ app: saved('future', 3) })
    const { store, errors, flush, stop } = open('default', storage, { version: 2 })
    expect(store.read()).toBe('default')
    set(store, 'new')
    await flush()
    stop()
    expect([storage.writes, errors.length]).toEqual([[], 1])
    expect(errors[0].message).toContain('version 3, newer than 2')
  })

  test.each(['announced', 'unannounced'])('%s newer data from another tab ends saving', (how) => {
    const storage = memory()
    const { store, errors } = open('default', storage)
    if (how === 'announced') storage.setItem('app', saved('future', 1))
    else storage.items.app = saved('future', 1)
    set(store, 'one')
    set(store, 'two')
    expect([storage.items, errors.length]).toEqual([{ app: saved('future', 1) }, 1])
  })
})
