import { at, combine, create, focus, select, transaction } from '@carafe/store'
import { afterEach, beforeEach, expect, vi } from 'vitest'

/** Makes every test of the calling file fail if anything is logged. */
export const forbidWarnings = () => {
  beforeEach(() => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.spyOn(console, 'warn').mockImplementation(() => {})
  })
  afterEach(() => {
    const logged = [...console.error.mock.calls, ...console.warn.mock.calls]
    vi.restoreAllMocks()
    expect(logged).toEqual([])
  })
}

export const storeOf = (state) => create(() => state)()

/** The IO that replaces a store's state. */
export const set = (store, state) => store.apply(() => state)

/** The IO that replaces some keys of a store's state. */
export const patch = (store, changes) => store.apply((state) => ({ ...state, ...changes }))

/** A store written by hand, which tells how many subscriptions it has. */
export const foreignStore = (state) => {
  const subscriptions = new Set()
  return {
    read: () => state,
    apply: (reducer) => () => {
      state = reducer(state)
      for (const { listener } of [...subscriptions]) listener(state)
    },
    subscribe: (listener) => () => {
      const subscription = { listener }
      subscriptions.add(subscription)
      return () => void subscriptions.delete(subscription)
    },
    subscriptions: () => subscriptions.size,
  }
}

/** Runs an effect in a transaction that then fails. */
export const rolledBack = (effect) => () =>
  expect(
    transaction(() => {
      effect()
      throw new Error('Changed my mind')
    }),
  ).toThrow('Changed my mind')

const writable = (source) => ({ source, write: (state) => set(source, state) })

/** Every kind of source, as `[name, make]`. `make(state)` gives the source and a way to change it. */
export const sourceKinds = Object.entries({
  'a store': (state) => writable(storeOf(state)),
  at: (state) => writable(at(storeOf({ part: state }), 'part')),
  focus: (state) =>
    writable(focus(storeOf([state]), { get: ([part]) => part, set: (part) => () => [part] })),
  'select of combine': (state) => {
    const root = storeOf(state)
    const source = select(combine({ root, other: storeOf(0) }), (both) => both.root)
    return { source, write: (next) => set(root, next) }
  },
  'a foreign store': (state) => writable(foreignStore(state)),
  'at of a foreign store': (state) => writable(at(foreignStore({ part: state }), 'part')),
})

/** A server that answers when the test says so. `settle` runs work that takes a task, and renders. */
export const createServer = (settle) => {
  const requests = []
  const nextTask = () => new Promise((resolve) => setTimeout(resolve))
  const answer = (how) => () =>
    settle(async () => {
      await expect.poll(() => requests.length).toBeGreaterThan(0)
      how(requests.shift())
      await nextTask()
    })
  return {
    send: () => new Promise((resolve, reject) => requests.push({ resolve, reject })),
    accept: answer(({ resolve }) => resolve()),
    refuse: answer(({ reject }) => reject(Error('Refused'))),
  }
}
