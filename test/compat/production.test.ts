import { afterEach, expect, test, vi } from 'vitest'
import { compat, failOnLogs, h, loadCompat, provide, render, storeOf } from './support.ts'

failOnLogs()
afterEach(() => vi.unstubAllEnvs())

test('in production nothing is checked or logged, and it works below the Provider of another copy', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  vi.resetModules()
  const { connect, useSelector } = await loadCompat()
  vi.unstubAllEnvs()

  const selector = vi.fn((state) => state)
  const Reader = connect(() => undefined, null, null, { pure: true })(() => useSelector(selector).a)
  const store = storeOf({ a: 1 })
  const view = provide(compat, store, h(Reader))
  store.set({ a: 2 })
  expect([view.text(), selector.mock.calls.length]).toEqual(['2', 2])
})

test('a Provider without a Redux store says so', () => {
  expect(() => render(h(compat.Provider, { store: {} }))).toThrow(
    'Provider: store must be a Redux store',
  )
})
