import { afterEach, describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { handWritten, listen, set, storeKinds, thrownBy } from '../../../../test/support/stores.ts'
import { serverState } from '../core/internals.ts'
import { travel } from '../core/time-travel.ts'
import { at, create, observe, reset, transaction } from '../index.ts'
import { persist } from '../persist/index.ts'
import { table } from '../table/index.ts'
import { undoable } from './index.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const storeOf = (state) => create(() => state)()
const open = (state, options) => {
  const store = storeOf(state)
  return { store, edits: undoable(store, options)() }
}
const can = ({ canUndo, canRedo }) => [canUndo.read(), canRedo.read()]
const rolledBack = (effect) => thrownBy(transaction(() => [effect(), effect.missing()]))

/** Undoes all that can be, and gives the state after each undo. */
const unwind = (edits) => {
  const states = []
  while (edits.canUndo.read()) states.push([edits.undo(), edits.read()][1])
  return states
}

describe.each(Object.entries({ ...storeKinds, 'a hand-written one': handWritten }))(
  'over %s',
  (_, make) => {
    test('undo and redo give the very same states back, and a new step clears redo', () => {
      const states = [{ n: 0 }, { n: 1 }, { n: 2 }]
      const edits = undoable(make(states[0]))()
      const [heard, undos, redos] = [edits, edits.canUndo, edits.canRedo].map(listen)
      set(edits, states[1])
      set(edits, states[2])
      for (const step of ['undo', 'undo', 'undo', 'redo']) edits[step]()
      expect(heard.map((state) => states.indexOf(state))).toEqual([1, 2, 1, 0, 1])
      set(at(edits, 'n'), 5)
      expect([undos, redos]).toEqual([
        [true, false, true],
        [true, false],
      ])
    })
  },
)

test('what is applied to the store itself is not recorded, and survives undo and redo', () => {
  const { store, edits } = open({ text: 'a', selected: 0 })
  set(at(store, 'selected'), 1)
  expect(can(edits)).toEqual([false, false])
  set(at(edits, 'text'), 'b')
  set(at(store, 'selected'), 2)
  edits.undo()
  set(at(store, 'selected'), 3)
  expect(store.read()).toEqual({ text: 'a', selected: 3 })
  edits.redo()
  expect(store.read()).toEqual({ text: 'b', selected: 3 })
})

test('a step with nothing left is dropped, and the same undo goes on to the one before', () => {
  const { store, edits } = open({ a: 0, b: 0 })
  set(at(edits, 'a'), 1)
  set(at(edits, 'b'), 1)
  set(at(store, 'b'), 2)
  edits.undo()
  expect([store.read(), can(edits)]).toEqual([{ a: 0, b: 2 }, [false, true]])
  set(at(store, 'a'), 7)
  edits.redo()
  expect([store.read(), can(edits)]).toEqual([{ a: 7, b: 2 }, [false, false]])
})

test.each([
  ['gives the same state', (edits) => edits.apply((state) => state)()],
  ['gives an equal copy', (edits) => set(edits, { n: 0 })],
  ['throws', (edits) => thrownBy(edits.apply((state) => state.missing()))],
  ['is rolled back', (edits) => rolledBack(edits.apply(() => ({ n: 9 })))],
  [
    'ends where it began',
    (edits) => transaction(() => [set(edits, { n: 9 }), set(edits, { n: 0 })])(),
  ],
  ['is a rolled-back redo', (edits) => rolledBack(edits.redo)],
])('an edit that %s is no step, and leaves redo', (_, edit) => {
  const { edits } = open({ n: 0 })
  set(edits, { n: 1 })
  edits.undo()
  edit(edits)
  expect(can(edits)).toEqual([false, true])
  edits.redo()
  expect(edits.read()).toEqual({ n: 1 })
})

test('an edit that the store refuses is no step', () => {
  const edits = undoable(at(storeOf('Loading'), 'name'))()
  expect(() => set(edits, 'Ann')).toThrow('Cannot write name')
  expect(can(edits)).toEqual([false, false])
})

test('an undo that the store refuses keeps its step', () => {
  const edits = undoable(at(storeOf(table()), 'a'))()
  set(edits, 'Tea')
  expect(edits.undo).toThrow('To remove it, use without')
  expect([edits.read(), can(edits)]).toEqual(['Tea', [true, false]])
})

test("a transaction is one step, without the store's own updates in it; two in one listener are two", () => {
  const { store, edits } = open({ a: 0, b: 0, pushed: 0 })
  const both = (n) =>
    transaction(() => [
      set(at(edits, 'a'), n),
      set(at(store, 'pushed'), n),
      set(at(edits, 'b'), n),
    ])()
  const trigger = storeOf(0)
  trigger.subscribe(() => [both(1), both(2)])()
  set(trigger, 1)
  expect(unwind(edits)).toEqual([
    { a: 1, b: 1, pushed: 2 },
    { a: 0, b: 0, pushed: 2 },
  ])
})

test("a hand-written store's listener that edits makes a later step, even if another throws", () => {
  const store = handWritten(0)
  const edits = undoable(store)()
  store.subscribe((n) => n === 1 && store.subscribers() > 1 && set(edits, 2))()
  const cancel = store.subscribe(() => [].missing())()
  thrownBy(() => set(edits, 1))
  cancel()
  expect(unwind(edits)).toEqual([1, 0])
})

describe('groups', () => {
  test('nest, and are one step once the last has ended, in either order', () => {
    const { edits } = open(0)
    set(edits, 1)
    const outer = edits.group()
    set(edits, 2)
    const inner = edits.group()
    set(edits, 3)
    outer.end()
    set(edits, 4)
    inner.end()
    inner.cancel()
    set(edits, 5)
    expect(unwind(edits)).toEqual([4, 1, 0])
  })

  test('cancel takes back its own edits only, and leaves no step and redo as it was', () => {
    const { store, edits } = open({ x: 0, pushed: 0 })
    set(at(edits, 'x'), 9)
    edits.undo()
    const outer = edits.group()
    set(at(edits, 'x'), 1)
    const inner = edits.group()
    set(at(edits, 'x'), 2)
    set(at(store, 'pushed'), 1)
    inner.cancel()
    expect([store.read(), can(edits)]).toEqual([{ x: 1, pushed: 1 }, [true, false]])
    outer.cancel()
    expect([store.read(), can(edits)]).toEqual([{ x: 0, pushed: 1 }, [false, true]])
  })

  test('that are open go on after an undo or a clear', () => {
    const { edits } = open(0)
    const group = edits.group()
    set(edits, 1)
    edits.undo()
    set(edits, 2)
    edits.clear()
    expect(can(edits)).toEqual([false, false])
    set(edits, 3)
    set(edits, 4)
    group.cancel()
    expect([edits.read(), can(edits)]).toEqual([2, [false, false]])
  })

  test('inside a transaction are part of its step', () => {
    const { edits } = open(0)
    transaction(() => [set(edits, 1), edits.group().end(), set(edits, 2)])()
    expect(unwind(edits)).toEqual([0])
  })
})

test('edits less than groupWithin apart are one step, but for an undo or a group between them', () => {
  vi.useFakeTimers()
  const { edits } = open(0, { groupWithin: 100 })
  for (const [n, pause] of [
    [1, 99],
    [2, 99],
    [3, 100],
    [4, 0],
  ]) {
    set(edits, n)
    vi.advanceTimersByTime(pause)
  }
  edits.undo()
  set(edits, 5)
  const { end } = edits.group()
  set(edits, 6)
  end()
  set(edits, 7)
  expect(unwind(edits)).toEqual([6, 5, 3, 0])
})

test.each([
  [0, []],
  [2, [3, 2]],
  [Infinity, [3, 2, 1, 0]],
])('a limit of %d keeps that many steps', (limit, states) => {
  const { edits } = open(0, { limit })
  for (const n of [1, 2, 3, 4]) set(edits, n)
  expect(unwind(edits)).toEqual(states)
})

test('states beyond the limit, cleared ones and those in the middle of a step are let go', async () => {
  const { edits } = open(null, { limit: 1 })
  const put = (n) => [set(edits, { n }), new WeakRef(edits.read())][1]
  const [first, second] = [put(1), put(2)]
  const [middle] = transaction(() => [put(3), put(4)])()
  expect([await isCollected(first), await isCollected(middle), await isCollected(second)]).toEqual([
    true,
    true,
    false,
  ])
  edits.clear()
  expect(await isCollected(second)).toBe(true)
})

test("persist's loads and time travel are no steps, through the undoable store too, and undo is saved", async () => {
  const items = { n: '{"state":5,"version":0}' }
  const storage = { getItem: (key) => items[key], setItem: (key, text) => (items[key] = text) }
  const { edits } = open({ n: 0, other: 0 })
  const { flush } = persist(at(edits, 'n'), { key: 'n', storage })()
  travel(at(edits, 'other'), 1)
  expect([edits.read(), can(edits)]).toEqual([{ n: 5, other: 1 }, [false, false]])
  set(at(edits, 'n'), 6)
  await flush()
  edits.undo()
  await flush()
  expect(JSON.parse(items.n).state).toBe(5)
})

test('it is observed, hydrated and reset as its store is, and a reset can be undone', () => {
  vi.stubGlobal('document', {})
  const { edits } = open({ n: 0, other: 0 })
  const commits = []
  observe(edits, (commit) => commits.push(commit))()
  set(at(edits, 'n'), 1)
  expect(serverState(edits).n).toBe(0)
  reset(edits)()
  edits.undo()
  expect(commits.map(({ reducer, after }) => reducer.name + after.n)).toEqual([
    '1',
    'reset0',
    'undo1',
  ])
  expect(commits[2].reducer({ n: 0, other: 7 })).toEqual({ n: 1, other: 7 })
})

test.each([
  [null, 'store must be a store'],
  [50, 'options must be an object'],
  [{ limit: -1 }, 'limit must be a whole number'],
  [{ limit: 1.5 }, 'limit must be a whole number'],
  [{ groupWithin: '100' }, 'groupWithin must be a number'],
  [{ groupWithin: -1 }, 'groupWithin must be a number'],
  [{ keyOf: 'id' }, 'keyOf must be a function'],
  [{ onConflict: true }, 'onConflict must be a function'],
])('%o is a TypeError at the call', (options, message) => {
  expect(() => undoable(options && storeOf(0), options)).toThrow(message)
  expect(() => open(0).edits.apply(options)).toThrow('reducer must be a function')
})

test('with a limit of 0, not even an open group can be undone', () => {
  const { edits } = open(0, { limit: 0 })
  edits.group()
  set(edits, 1)
  expect(can(edits)).toEqual([false, false])
})

test("an undo that was committed is not kept when a hand-written store's listener throws", () => {
  const store = handWritten(0)
  const edits = undoable(store)()
  set(edits, 1)
  store.subscribe(() => [].missing())()
  thrownBy(edits.undo)
  expect([store.read(), can(edits)]).toEqual([0, [false, true]])
})
