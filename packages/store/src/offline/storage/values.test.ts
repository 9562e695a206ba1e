import { describe, expect, it } from 'vitest'
import { table } from '../../table/index.ts'
import { loadTab, reopened, settle, useBrowser } from '../test/tabs.ts'

useBrowser()

const numbered = (count: number, rowOf: (key: number) => unknown = String) =>
  table(Array.from({ length: count }, (_, key) => [key, rowOf(key)]))

const ways = {
  'the first state': (value: unknown) => loadTab({ value }),
  'a patch': async (value: unknown) => {
    const tab = await loadTab<object>({})
    tab.update(() => ({ value }))
    await settle()
    return tab
  },
}

describe.each(Object.entries(ways))('in %s', (_, save) => {
  const roundTrip = async (value: unknown) => {
    await save(value)
    return (await reopened({})).value
  }

  it.each(
    Object.entries({
      'a Date': new Date(5),
      'a Map': new Map([[{ id: 1 }, new Set([1n])]]),
      'a typed array': new Float32Array([1.5]),
      'odd numbers': [NaN, -0, Infinity, undefined, null],
      'a key named __proto__': JSON.parse('{ "__proto__": { "a": 1 } }'),
      'data that looks like ours': { part: 2, rows: 1, slots: [[{}, 'a', 'Table']] },
    }),
  )('%s comes back as it was', async (_, value) => {
    expect(await roundTrip(value)).toEqual(value)
  })

  it('a Blob comes back as it was', async () => {
    expect(await (await roundTrip(new Blob(['Hello']))).text()).toBe('Hello')
  })

  it.each([0, 3, 30])('a table of %i rows comes back as one, wherever it is', async (count) => {
    const rows = numbered(count).move(2, 0)
    const value = {
      array: [rows],
      map: new Map([['key', rows]]),
      set: new Set([rows]),
      nested: numbered(25, () => ({ rows })),
      ['__proto__']: rows,
    }
    const found = await roundTrip(value)
    const places = [found.array[0], found.map.get('key'), ...found.set, found.nested.get(24).rows]
    for (const one of [...places, found['__proto__']]) expect(one.ids).toEqual(rows.ids)
    expect(found).toEqual(value)
  })

  class Point {}
  class List extends Array {}
  const loop: unknown[] = []
  loop.push(loop)

  it.each([
    [{ onDone() {} }, 'state.value.onDone cannot be stored: it is a function'],
    [[Symbol()], 'state.value.0 cannot be stored: it is a symbol'],
    [{ [Symbol()]: 1 }, 'state.value cannot be stored: it is an object with a symbol key'],
    [new List(), 'state.value cannot be stored: it is an instance of List'],
    [Error('No'), 'state.value cannot be stored: it is an instance of Error'],
    [new Map([['a', new Point()]]), 'state.value.a cannot be stored: it is an instance of Point'],
    [numbered(1, () => [new Point()]), 'state.value.0.0 cannot be stored'],
    [numbered(30, (key) => key < 29 || { at: new Point() }), 'state.value.29.at cannot be stored'],
    [loop, 'it is circular, or over 500 levels deep'],
  ])('what would come back damaged is refused with its path (%#)', async (value, message) => {
    const tab = await save(value)
    expect(tab.saved.status.read()).toBe('failed')
    expect(tab.errors[0]!.message).toContain(message)
  })
})
