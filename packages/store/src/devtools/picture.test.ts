import { List } from 'immutable'
import jsan from 'jsan'
import { describe, expect, test, vi } from 'vitest'
import { create } from '../index.ts'
import { isTable, table } from '../table/index.ts'
import { devtools } from './index.ts'
import { installExtension } from './test/extension.ts'

/** What the monitor shows of a state, and what a store holds after its export has been imported. */
const throughMonitor = (state) => {
  const instances = installExtension()
  const [source, target] = [create(() => null)(), create(() => null)()]
  for (const store of [source, target]) devtools(store)()
  source.apply(() => state)()
  instances[1].press('IMPORT_STATE', { nextLiftedState: instances[0].exportFile() })
  return { shown: instances[0].log()[1][1], imported: target.read() }
}

describe('cycles', () => {
  test.each([
    ['an object', () => ({}), (link, to) => (link.to = to), (link) => link.to],
    ['an array', () => [], (link, to) => link.push(to), (link) => link[0]],
    ['a Map', () => new Map(), (link, to) => link.set(1, to), (link) => link.get(1)],
    ["a Map's key", () => new Map(), (link, to) => link.set(to, 1), (link) => [...link.keys()][0]],
    ['a Set', () => new Set(), (link, to) => link.add(to), (link) => [...link][0]],
  ])('one through %s is logged, and comes back from a file', (_, make, tie, follow) => {
    const state = { link: make(), itself: make() }
    tie(state.link, state)
    tie(state.itself, state.itself)
    const { shown, imported } = throughMonitor(state)
    expect(follow(shown.link)).toEqual({ '@@ref': 'state' })
    expect(follow(imported.link)).toBe(imported)
    expect(follow(imported.itself)).toBe(imported.itself)
  })

  test('one through a table comes back', () => {
    const row = {}
    const { imported } = throughMonitor((row.siblings = table([[1, row]])))
    expect(imported.get(1).siblings).toBe(imported)
  })

  test('where everyone knows everyone, each is shown once', () => {
    const people = Array.from({ length: 30 }, (_, id) => ({ id }))
    for (const person of people) person.friends = [...people]
    const { shown, imported } = throughMonitor(people)
    expect(JSON.stringify(shown).match(/"id"/g)).toHaveLength(30)
    expect(imported[7].friends[29]).toBe(imported[29])
  })
})

describe('tables', () => {
  test('a table is shown as its rows, with their order', () => {
    const todos = table([
      [2, { title: 'jam' }],
      ['a', { title: 'tea' }],
    ])
    expect(throughMonitor({ todos }).shown).toEqual({
      todos: { '@@table': [2, 'a'], 2: { title: 'jam' }, a: { title: 'tea' } },
    })
  })

  test('time travel restores the very table', () => {
    const instances = installExtension()
    const first = table([[1, 'tea']])
    const store = create(() => first)()
    devtools(store)()
    store.apply((rows) => rows.with(2, 'jam'))()
    instances[0].click(0)
    expect(store.read()).toBe(first)
  })

  test('an import gives tables at any depth, with every key in its place', () => {
    const ids = [10, '10', '"10"', 1, '__proto__', '@@table', '@@ref', '$jsan', '', 'toJSON', -1.5]
    const rows = table(ids.map((id, at) => [id, { at, day: new Date(at), tags: table([[id, 1]]) }]))
    const { imported } = throughMonitor({ byUser: new Map([['ann', rows]]), none: table() })
    const back = imported.byUser.get('ann')
    expect([back, back.get(1).tags, imported.none].map(isTable)).toEqual([true, true, true])
    expect([back.ids, back]).toEqual([ids, rows])
  })

  test('a page that has shown no table refuses a file with one, and says what to do', async () => {
    vi.resetModules()
    const instances = installExtension()
    const store = create(() => 'Loading')()
    ;(await import('./index.ts')).devtools(store)()
    const state = { '@@table': [1], 1: 'tea' }
    instances[0].press('IMPORT_STATE', { nextLiftedState: { computedStates: [{ state }] } })
    expect([store.read(), instances[0].complaints]).toEqual([
      'Loading',
      [expect.stringContaining('once the app has made one')],
    ])
  })
})

test("a user's keys are never taken for a table or a reference", () => {
  const text = '{"@@table":[1],"@@@table":2,"@@ref":"state","__proto__":{"a":1},"@__proto__":3}'
  expect(JSON.stringify(throughMonitor(JSON.parse(text)).imported)).toBe(text)
})

test('a value with toJSON is shown as that, and a bigint at any depth as text', () => {
  const state = { list: List([1n]), ids: new Set([2n]) }
  expect(throughMonitor(state).shown).toEqual({ list: ['1n'], ids: new Set(['2n']) })
})

test('a value whose toJSON throws is shown by its fields', () => {
  class Secret {
    name = 'tea'
    toJSON() {
      throw Error('no')
    }
  }
  expect(throughMonitor(new Secret()).shown).toEqual({ name: 'tea' })
})

describe('exported files keep opening', () => {
  const open = (stateText) => {
    const instances = installExtension()
    const store = create(() => table())()
    devtools(store)()
    const nextLiftedState = jsan.parse(`{"computedStates":[{"state":${stateText}}]}`)
    instances[0].press('IMPORT_STATE', { nextLiftedState })
    return store.read()
  }

  test("one from the first release, whose cycles are the extension's own", () => {
    const state = open(
      '{"day":{"$jsan":"d5"},"byId":{"$jsan":"m[[1,2]]"},"self":{"$jsan":"$.computedStates[0].state"}}',
    )
    expect([state.day, state.byId]).toEqual([new Date(5), new Map([[1, 2]])])
    expect(state.self).toBe(state)
  })

  test('one with a table and a reference', () => {
    const state = open(
      '{"rows":{"1":"a","@@table":["1",1],"\\"1\\"":"b"},"self":{"@@ref":"state"}}',
    )
    expect([...state.rows]).toEqual([
      ['1', 'b'],
      [1, 'a'],
    ])
    expect(state.self).toBe(state)
  })
})
