import { afterEach, expect, test, vi } from 'vitest'
import { at, create, liftAndApply, select, watch } from '../index.ts'
import { latest, optimistic } from '../workflow/index.ts'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
})

const store = create(() => ({ n: 0 }))()
const selector = (state) => state.n

const messageOf = (slip) => {
  try {
    slip()
  } catch (error) {
    return error instanceof TypeError && error.message
  }
}

const slips = [
  [() => create({ n: 0 }), 'initial must be a function', '`create(() => state)()`'],
  [() => store.apply({ n: 1 }), 'reducer must be a function', '`() => value`'],
  [() => at(store, 'n').apply(0), 'reducer must be a function', '`() => value`'],
  [() => optimistic(store)().attempt(1, selector), 'guess must be a function', '`() => value`'],
  [() => select(store, 'n'), 'selector must be a function', '`(state) => state.name`'],
  [() => select(selector, store), 'source must be a store', '`select(store, selector)`'],
  [() => watch(selector, store), 'source must be a store', 'first everywhere else'],
  [() => select(create(Object), selector), 'source must be a store', '`create(...)()`'],
  [() => select(0, selector), 'source must be a store', "the framework's `useState`"],
  [
    () => latest(optimistic(store)(), selector),
    'store must be a store with apply, not a Readable',
    '`writable(send)`',
  ],
  [() => liftAndApply(store, selector), 'makeReducer must be a function', '(makeReducer, store)`'],
  [() => latest(store, Promise.resolve()), 'work must be a function', 'starts the work'],
]

test.each(slips)('in development, %s is told what to write', (slip, start, advice) => {
  expect(messageOf(slip).slice(0, start.length)).toBe(start)
  expect(messageOf(slip)).toContain(advice)
})

test.each(slips)('in production, %s gets the short message', (slip, message) => {
  vi.stubEnv('NODE_ENV', 'production')
  expect(messageOf(slip)).toBe(message)
})

test.each(slips)('on a page with no bundler, %s gets the short message', (slip, message) => {
  vi.stubGlobal('process', undefined)
  const thrown = messageOf(slip)
  vi.unstubAllGlobals()
  expect(thrown).toBe(message)
})
