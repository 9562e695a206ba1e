import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { memory } from '../support/memory-storage.ts'
import { since } from '../support/released.ts'
import { loadCopies } from './copies.ts'

const require = createRequire(new URL('../../packages/store/package.json', import.meta.url))
const copies = loadCopies(...since('d4f09ac'), 'today')

const DEFAULT = ['the default']
const rich = () => new Map([[1n, { at: new Date(0), tags: new Set([NaN]) }]])
const withTables = ({ tableSerializer }) => ({ serializer: tableSerializer })

/** Each form of stored text, under the release that added it. `state` and `options` get a copy's exports. */
const FORMS = {
  d4f09ac: {
    json: {
      state: () => JSON.parse('{"name":"Zoë </script>","__proto__":[1,null],"state":{}}'),
      options: () => ({ version: 3 }),
    },
    undefined: { state: () => undefined },
    superjson: { state: rich, options: () => ({ serializer: require('superjson').default }) },
    devalue: { state: rich, options: () => ({ serializer: require('devalue') }) },
  },
  '222d8b6': {
    started: { state: () => ['Ann'], options: () => ({ onClear() {} }) },
    cleared: { isCleared: true },
    'after-a-clear': { isCleared: true, state: () => ['Bob'] },
    table: {
      state: ({ table }) =>
        table([
          [2, 'two'],
          ['2', null],
        ]),
      options: withTables,
    },
    'nested-tables': {
      state: ({ table }) => ({
        rows: table([
          ['b', { title: '<b>', tags: table() }],
          ['__proto__', [table([[1, 1]])]],
        ]),
        lookalike: { $table: [], $$table: 1, $tables: 1, $value: 2 },
      }),
      options: withTables,
    },
    'no-tables': { state: () => ({ title: '<b>', $table: [] }), options: withTables },
  },
}

const open = (copy, storage, options) => {
  const store = copy.create(() => DEFAULT)()
  const errors = []
  const onError = (error) => errors.push(error)
  const saving = copy.persist(store, { key: 'app', storage, onError, ...options?.(copy) })()
  return { ...saving, store, errors }
}

afterEach(() => vi.useRealTimers())

const fixtures = Object.entries(FORMS).flatMap(([first, forms]) =>
  since(first).flatMap((release) => Object.entries(forms).map((form) => [release, ...form])),
)

describe.each(fixtures)('the fixture %s/%s', (release, name, { state, options, isCleared }) => {
  const file = join(import.meta.dirname, 'fixtures', release, `${name}.txt`)

  test('is what that release stores', async () => {
    vi.setSystemTime(1_700_000_000_000)
    const storage = memory()
    const { store, clear, flush, stop } = open(copies[release], storage, options)
    if (isCleared) await clear()
    if (state) store.apply(() => state(copies[release]))()
    await flush()
    stop()
    await expect(storage.items.get('app')).toMatchFileSnapshot(file)
  })

  test('opens whole today, and is left as it is', async () => {
    const storage = memory({ app: await readFile(file, 'utf8') })
    const { store, flush, stop, errors } = open(copies.today, storage, options)
    await flush()
    stop()
    expect(errors).toEqual([])
    expect(store.read()).toStrictEqual(state ? state(copies.today) : DEFAULT)
    expect(storage.writes).toEqual([])
  })
})
