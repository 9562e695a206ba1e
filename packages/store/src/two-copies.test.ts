import { expect, test, vi } from 'vitest'
import { listen, set, thrownBy } from '../../../test/support/stores.ts'
import * as first from './index.ts'

vi.resetModules()
const second = await import('./index.ts')

test('two copies of the package share one queue and one reducer guard', () => {
  expect(second.create).not.toBe(first.create)
  const [a, b] = [first.create(() => 0)(), second.create(() => 0)()]
  const log = []
  a.subscribe(() => [set(b, 1), log.push('a')])()
  b.subscribe(() => log.push('b'))()
  set(a, 1)
  expect(log).toEqual(['a', 'b'])
  expect(a.apply(() => set(b, 2))).toThrow('inside a reducer')
})

test("one copy derives from, observes and rolls back the other's stores", () => {
  const store = first.create(() => ({ a: 0 }))()
  const heard = [listen(first.at(store, 'a')), listen(second.at(store, 'a')), []]
  second.observe(first.at(store, 'a'), ({ after }) => heard[2].push(after))()
  thrownBy(second.transaction(() => [set(store, { a: 5 }), store.missing()]))
  set(first.at(store, 'a'), 1)
  set(second.at(store, 'a'), 2)
  expect(heard).toEqual([
    [1, 2],
    [1, 2],
    [1, 2],
  ])
})

test('the shared runtime is under the key that released versions look for', () => {
  expect(globalThis[Symbol.for('carafe.1')]).toHaveProperty('queue_')
})
