import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { at, create, liftAndApply, transaction } from '../index.ts'
import { devtools } from './index.ts'
import { installExtension } from './test/extension.ts'

const set = (store, value) => store.apply(() => value)()
const increment = (count) => count + 1

/** A store in the extension, taken through the given states. */
const attach = ([initial, ...later], options) => {
  const instances = installExtension()
  const store = create(() => initial)()
  const detach = devtools(store, options)()
  for (const state of later) set(store, state)
  const [monitor] = instances
  return { store, detach, monitor, states: () => monitor.log().map(([, state]) => state) }
}

describe('the log', () => {
  test('an entry has the name of its reducer, or of the function that made it', () => {
    const { store, monitor } = attach([0])
    const add = (step) => (count) => count + step
    store.apply(increment)()
    liftAndApply(add, store)(10)()
    set(store, 11)
    expect(monitor.log()).toEqual([
      ['@@INIT', 0],
      ['increment', 1],
      ['add', 11],
      ['anonymous', 11],
    ])
  })

  test('a transaction appears once it is committed, and a rolled-back one never', () => {
    const { store, states } = attach([0])
    expect(transaction(() => set(store, 9).undo())).toThrow(TypeError)
    transaction(() => [1, 2].forEach((count) => set(store, count)))()
    expect(states()).toEqual([0, 1, 2])
  })

  test('stores and parts are instances of their own, and none logs the jumps of another', () => {
    const instances = installExtension()
    const store = create(() => ({ a: 0, b: 0 }))()
    devtools(store, { name: 'whole' })()
    devtools(at(store, 'a'), { name: 'part' })()
    const [whole, part] = instances
    for (const key of ['a', 'b']) at(store, key).apply(increment)()
    part.click(0)
    expect(store.read()).toEqual({ a: 0, b: 1 })
    expect(instances.map(({ config }) => config.name)).toEqual(['whole', 'part'])
    expect([whole.log().length, part.log().length]).toEqual([3, 2])
  })

  test('rich and shared values are shown as they are', () => {
    const user = { since: new Date(5) }
    const state = { selected: user, byId: new Map([[1, user]]), tags: new Set('a'), ratio: NaN }
    expect(attach([state, { big: 1n }]).states()).toEqual([state, { big: '1n' }])
  })

  test('a state that the extension cannot take spoils neither the update nor later jumps', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const hostile = {
      get value() {
        throw Error('no')
      },
    }
    const { store, monitor } = attach([0, hostile, 2, 3])
    monitor.click(1)
    expect([store.read(), log.mock.calls.length]).toEqual([2, 1])
    log.mockRestore()
  })

  test('states beyond maxAge are let go', async () => {
    const { store, detach } = attach([0, {}], { maxAge: 2 })
    const old = new WeakRef(store.read())
    for (const count of [1, 2]) set(store, count)
    expect(await isCollected(old)).toBe(true)
    detach()
  })
})

describe('the buttons', () => {
  test('jumps back and forth restore the very values, and are not logged', () => {
    const states = [{ day: new Date(1) }, { day: new Date(2) }, undefined]
    const { store, monitor } = attach(states)
    const listener = vi.fn()
    store.subscribe(listener)()
    for (const jump of [monitor.click, monitor.slide]) {
      for (const index of [0, 1, 0, 2]) {
        jump(index)
        expect(store.read()).toBe(states[index])
      }
    }
    expect([monitor.log().length, listener.mock.calls.length]).toEqual([3, 8])
  })

  test('every row leads to its own state after the oldest have been dropped', () => {
    const { store, monitor, states } = attach([0, 1, 2, 3, 4, 5], { maxAge: 3 })
    expect(states()).toEqual([3, 4, 5])
    for (const jump of [monitor.click, monitor.slide]) {
      expect([0, 1, 2].map((index) => (jump(index), store.read()))).toEqual([3, 4, 5])
    }
  })

  test('commit makes a new base, rollback returns to it, and reset to the first state', () => {
    const { store, monitor, states } = attach([0, 1])
    monitor.press('COMMIT')
    set(store, 2)
    expect(states()).toEqual([1, 2])
    monitor.press('ROLLBACK')
    expect([store.read(), states()]).toEqual([1, [1]])
    monitor.press('RESET')
    expect([store.read(), states()]).toEqual([0, [0]])
  })

  test('while paused the store works and nothing is logged, and later rows are right', () => {
    const { store, monitor, states } = attach([0])
    monitor.pause(true)
    set(store, 1)
    expect(store.read()).toBe(1)
    monitor.pause(false)
    for (const count of [2, 3]) set(store, count)
    monitor.click(1)
    expect([store.read(), states()]).toEqual([2, [0, 2, 3]])
  })

  test.each([false, true])('an export can be imported and travelled (paused: %s)', (paused) => {
    const days = [1, 2, 3, 4].map((time) => new Date(time))
    const file = attach(days, { maxAge: 3 }).monitor.exportFile()
    const { store, monitor, states } = attach([null])
    monitor.pause(paused)
    monitor.press('IMPORT_STATE', { nextLiftedState: file })
    expect(store.read()).toEqual(days[3])
    monitor.pause(false)
    set(store, 'next')
    expect(states()).toEqual([...days.slice(1), 'next'])
    expect([0, 1, 2, 3].map((index) => (monitor.click(index), store.read()))).toEqual(states())
  })

  test('a paused monitor gets an import at once', () => {
    const { store, monitor, states } = attach([0, 1])
    monitor.pause(true)
    monitor.press('IMPORT_STATE', { nextLiftedState: { computedStates: [{ state: 9 }] } })
    expect([store.read(), states()]).toEqual([9, [9]])
  })

  test('an update after a jump becomes the current row', () => {
    const { store, monitor, states } = attach([0, 1, 2], { maxAge: 3 })
    monitor.click(1)
    store.apply((count) => count + 10)()
    expect([states(), monitor.position()]).toEqual([[1, 2, 11], 2])
  })

  test.each([
    { type: 'ACTION', payload: '{ type: "add" }' },
    ...['TOGGLE_ACTION', 'SET_ACTIONS_ACTIVE', 'REORDER_ACTION', 'LOCK_CHANGES'].map((type) => ({
      type: 'DISPATCH',
      payload: { type, id: 1, status: true },
    })),
  ])('the panel is told why %j does nothing', (message) => {
    const { store, monitor } = attach([0, 1])
    monitor.post(message)
    expect([store.read(), monitor.complaints]).toEqual([
      1,
      [expect.stringContaining('cannot skip')],
    ])
  })

  test('the panel is told why a file was not imported', () => {
    const { monitor } = attach([0, 1])
    monitor.press('IMPORT_STATE', { nextLiftedState: [{ type: 'action' }] })
    expect(monitor.complaints).toEqual(['The file was not imported: it is not a log of states.'])
  })

  const command = (payload) => ({ type: 'DISPATCH', payload })
  const imported = (nextLiftedState) => command({ type: 'IMPORT_STATE', nextLiftedState })
  test.each([
    null,
    'RESET',
    ...['START', 'STOP', 'UPDATE', 'OPTIONS', 'EXPORT', 'RESET'].map((type) => ({ type })),
    command({ type: 'SWEEP' }),
    { type: 'ACTION', payload: { type: 'RESET' } },
    command(null),
    command({ type: 'TOGGLE_ACTION', id: 1 }),
    command({ type: 'JUMP_TO_ACTION' }),
    command({ type: 'JUMP_TO_ACTION', actionId: 9 }),
    command({ type: 'JUMP_TO_STATE', index: -1 }),
    command({ type: 'JUMP_TO_STATE', index: 'length' }),
    command({ type: 'PAUSE_RECORDING', status: 'yes' }),
    imported(undefined),
    imported([{ type: 'action' }]),
    imported({ computedStates: [] }),
    imported({ computedStates: [null, { state: 5 }] }),
    imported({ computedStates: [{ state: 5 }], currentStateIndex: 3 }),
  ])('the message %j changes nothing', (message) => {
    const { store, monitor, states } = attach([0, 1])
    monitor.post(message)
    store.apply(increment)()
    expect(states()).toEqual([0, 1, 2])
  })
})

describe('a panel that is opened later', () => {
  test('gets all rows of every store, and a row leads to its own state', () => {
    const instances = installExtension()
    const [cart, user] = [create(() => 0)(), create(() => 0)()]
    for (const store of [cart, user]) devtools(store)()
    for (const store of [cart, cart, cart, user]) store.apply(increment)()
    for (const monitor of instances) monitor.reopen()
    for (const store of [cart, cart, cart]) store.apply(increment)()
    expect(instances.map((monitor) => monitor.log().length)).toEqual([7, 2])
    instances[0].click(5)
    expect(cart.read()).toBe(5)
  })

  test.each([false, true])(
    'gets the rows that are kept, and the position (paused: %s)',
    (paused) => {
      const { store, monitor, states } = attach([0, 1, 2, 3, 4], { maxAge: 3 })
      monitor.click(1)
      monitor.pause(paused)
      monitor.reopen()
      expect([states(), monitor.position(), store.read()]).toEqual([[2, 3, 4], 1, 3])
      monitor.click(2)
      expect(store.read()).toBe(4)
    },
  )

  test('gets the rows from a debugger that has `connect` alone', () => {
    const { monitor, states } = attach([0, 1])
    delete globalThis.__REDUX_DEVTOOLS_EXTENSION__.send
    monitor.pause(true)
    monitor.reopen()
    monitor.pause(false)
    expect(states()).toEqual([0, 1])
  })
})

describe('attaching', () => {
  test('once detached, nothing goes either way', () => {
    const { store, monitor, detach, states } = attach([0, 1])
    detach()
    detach()
    set(store, 2)
    monitor.click(0)
    expect([store.read(), states(), monitor.listeners.size]).toEqual([2, [0, 1], 0])
  })

  test('nothing happens without the extension, or before the IO is run', () => {
    const store = create(() => 0)()
    expect(devtools(store)()()).toBeUndefined()
    const instances = installExtension()
    devtools(store)
    expect(instances).toEqual([])
  })

  test('wrong arguments fail at the call, and attaching fails inside a transaction', () => {
    const store = create(() => 0)()
    expect(() => devtools({})).toThrow('store must be a store')
    expect(() => devtools(store, 'cart')).toThrow('options must be an object')
    expect(() => devtools(store, { name: 1 })).toThrow('name must be a string')
    expect(() => devtools(store, { maxAge: 1 })).toThrow('maxAge must be')
    expect(transaction(devtools(store))).toThrow('inside a transaction')
  })
})
