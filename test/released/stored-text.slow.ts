import fc from 'fast-check'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { RELEASES, since } from '../support/released.ts'
import { bothWays, loadCopies } from './copies.ts'
import { memory } from '../support/memory-storage.ts'

const require = createRequire(new URL('../../packages/store/package.json', import.meta.url))
const copies = loadCopies(...RELEASES, 'today')

/** One visit of an app: it opens the key, makes its updates and leaves. Any failure is thrown. */
const visit = async (version, storage, options, ...reducers) => {
  const { create, persist } = copies[version]
  const store = create(() => 'the default')()
  const errors = []
  const onError = (error) => errors.push(error)
  const saving = persist(store, { key: 'app', storage, onError, ...options })()
  await saving.ready
  for (const reducer of reducers) store.apply(reducer)()
  await saving.flush()
  saving.stop()
  if (errors.length) throw errors[0]
  return store.read()
}

describe.each(bothWays(RELEASES))('what %s stores, %s', (writer, reader) => {
  const expectToOpen = async (state, options) => {
    const storage = memory()
    await visit(writer, storage, options, () => state)
    const stored = new Map(storage.items)
    expect(await visit(reader, storage, options)).toStrictEqual(state)
    expect(storage.items).toEqual(stored)
  }

  test('opens whole, for any JSON and any version', () =>
    fc.assert(
      fc.asyncProperty(fc.json({ stringUnit: 'binary' }), fc.nat(), (text, version) =>
        expectToOpen(JSON.parse(text), { version }),
      ),
      { seed: 1, numRuns: 300 },
    ))

  test.each([
    ['undefined', undefined],
    ['null', null],
    ['empty text', ''],
    ['the likeness of an envelope', { state: 1, version: 9, empty: true, cleared: true }],
    ['a key named __proto__', JSON.parse('{"__proto__":{"admin":true}}')],
    ['markup and half a surrogate pair', '</script>\u2028\ud800'],
  ])('opens when it is %s', (_, state) => expectToOpen(state))

  describe.each([
    ['superjson', require('superjson').default],
    ['devalue', require('devalue')],
  ])('with %s', (_, serializer) => {
    test('opens with its rich values', () =>
      expectToOpen(new Map([[1n, { at: new Date(0), tags: new Set([NaN]) }]]), { serializer }))

    test('opens when it was plain JSON', async () => {
      const storage = memory()
      await visit(writer, storage, {}, () => ['tea'])
      expect(await visit(reader, storage, { serializer })).toEqual(['tea'])
    })
  })

  test('migrates, after which the writer leaves it alone', async () => {
    const storage = memory()
    const upgrade = { version: 2, migrate: (name, from) => ({ name, from }) }
    await visit(writer, storage, { version: 1 }, () => 'Zoë')
    await visit(reader, storage, upgrade)
    await expect(visit(writer, storage, { version: 1 }, () => 'Ann')).rejects.toThrow('newer')
    expect(await visit(writer, storage, { version: 2 })).toEqual({ name: 'Zoë', from: 1 })
  })

  test('does not overwrite when it is a rescued copy', async () => {
    const storage = memory({ app: 'first damage' })
    await expect(visit(writer, storage, {}, () => 1)).rejects.toThrow('cannot be parsed')
    storage.items.set('app', 'second damage')
    await expect(visit(reader, storage, {}, () => 2)).rejects.toThrow('cannot be parsed')
    expect([...storage.items.values()]).toEqual(
      expect.arrayContaining(['first damage', 'second damage']),
    )
  })
})

describe.each(bothWays(since('222d8b6')))('a table that %s stores, %s', (writer, reader) => {
  test('opens with its rows in order, whatever their keys', () => {
    const key = fc.oneof(fc.integer(), fc.string(), fc.constantFrom('__proto__', '$table'))
    const row = fc.oneof(fc.json().map(JSON.parse), fc.constant({ $table: [], $tables: 1 }))
    const entries = fc.uniqueArray(fc.tuple(key, row), { selector: ([id]) => id })
    const reopens = async (rows) => {
      const storage = memory()
      const options = (version) => ({ serializer: copies[version].tableSerializer })
      await visit(writer, storage, options(writer), () => ({ rows: copies[writer].table(rows) }))
      const opened = await visit(reader, storage, options(reader))
      expect(copies[reader].isTable(opened.rows)).toBe(true)
      expect(JSON.stringify([...opened.rows])).toBe(JSON.stringify(rows))
    }
    return fc.assert(fc.asyncProperty(entries, reopens), { seed: 1, numRuns: 200 })
  })
})

test.each(RELEASES)(
  "after today's clear, %s opens the defaults, and what it saves is kept",
  async (release) => {
    const { create, persist } = copies.today
    const storage = memory()
    await visit(release, storage, {}, () => 'Ann')
    const saving = persist(create(() => 'the default')(), { key: 'app', storage })()
    await saving.clear()
    saving.stop()

    expect(await visit(release, storage, {}, (name) => `${name}, then Bob`)).toBe(
      'the default, then Bob',
    )
    expect(await visit('today', storage, {})).toBe('the default, then Bob')
  },
)
