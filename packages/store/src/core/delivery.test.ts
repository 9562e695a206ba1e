import { expect, onTestFinished, test, vi } from 'vitest'
import { set, thrownBy } from '../../../../test/support/stores.ts'
import { create } from '../index.ts'

test("with no AggregateError, listeners' errors come in an Error of that name and shape", () => {
  vi.stubGlobal('AggregateError', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  const store = create(() => 0)()
  const failure = new Error('broken')
  store.subscribe(() => {
    throw failure
  })()

  const error = thrownBy(() => set(store, 1))

  expect(error).toBeInstanceOf(Error)
  expect(error).toMatchObject({
    name: 'AggregateError',
    message: 'committed; a listener threw: Error: broken',
    errors: [failure],
  })
})
