import * as devalue from 'devalue'
import superjson from 'superjson'
import { describe, expect, test } from 'vitest'
import { memory, open, saved, set } from '../test/storage.ts'

describe.each([
  ['superjson', superjson],
  ['devalue', devalue],
])('once an app has added %s', (_, serializer) => {
  test('its plain JSON opens and migrates, and is saved in the new form', () => {
    const storage = memory({ app: '\uFEFF' + saved(['note']) })
    const migrate = (notes) => new Set(notes)
    const { store, errors } = open([], storage, { serializer, version: 1, migrate })
    const state = new Set(['note'])
    expect([store.read(), errors]).toEqual([state, []])
    expect(storage.items).toEqual({ app: serializer.stringify({ state, version: 1 }) })
  })

  test('plain JSON of a newer version is untouched', () => {
    const storage = memory({ app: saved('future', 1) })
    const { store, errors } = open(0, storage, { serializer })
    set(store, 1)
    expect([storage.writes, errors[0].message]).toEqual([[], expect.stringContaining('newer')])
  })

  test('its own text is unreadable when cut short or without an envelope', () => {
    const whole = serializer.stringify({ state: 1, version: 0 })
    for (const text of [whole.slice(0, -1), serializer.stringify({ theme: 1 })]) {
      const storage = memory({ app: text })
      expect(open('default', storage, { serializer }).store.read()).toBe('default')
      expect(storage.items['app.unreadable']).toBe(text)
    }
  })
})

test('a text that a reviver refuses is not taken for plain JSON', () => {
  const serializer = {
    stringify: (value) =>
      JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? { big: `${item}` } : item)),
    parse: (text) => JSON.parse(text, (_, item) => (item?.big ? BigInt(item.big) : item)),
  }
  const text = saved([{ big: '1' }, { big: 'x' }])
  const storage = memory({ app: text })
  const { store, errors } = open('default', storage, { serializer })
  expect([store.read(), errors.length]).toEqual(['default', 1])
  expect(storage.items['app.unreadable']).toBe(text)
})
