import { describe, expect, test } from 'vitest'
import { isCollected } from '../../../test/support/gc.ts'
import { listen, set, storeKinds, thrownBy } from '../../../test/support/stores.ts'
import { partsOf } from './derived/parts.ts'
import { at, combine, create, focus, observe, select, transaction, watch } from './index.ts'

/** Hands a fresh value to `use`, and keeps only a weak hold on it. */
const lend = (value, use) => {
  use(value)
  return new WeakRef(value)
}

describe.each(Object.entries(storeKinds))('a store from %s', (_, make) => {
  test('keeps no cancelled listener, even while the cancel function is held', async () => {
    const store = make(0)
    const cancels = []
    listen(store)
    const refs = [
      lend(
        () => {},
        (listener) => cancels.push(store.subscribe(listener)()),
      ),
      lend(
        () => {},
        (watcher) => cancels.push(watch(store, watcher)()),
      ),
    ]
    set(store, 1)
    expect(await isCollected(refs[0])).toBe(false)
    cancels.forEach((cancel) => cancel())
    for (const ref of refs) expect(await isCollected(ref)).toBe(true)
    expect([store.read(), cancels.length]).toEqual([1, 2])
  })

  test('keeps no replaced, rolled back or once heard state', async () => {
    const store = make(0)
    store.subscribe(() => {})()
    const cancel = store.subscribe(() => {})()
    const replaced = lend({}, (state) => set(store, state))
    cancel()
    set(store, 1)
    const rolledBack = lend(
      {},
      (state) =>
        thrownBy(transaction(() => [set(store, state), store.read(), store.missing()])).name,
    )
    expect([await isCollected(replaced), await isCollected(rolledBack)]).toEqual([true, true])
    expect([store.read(), typeof cancel]).toEqual([1, 'function'])
  })

  test('is itself freed after a delivery, with its listeners', async () => {
    const ref = lend(make(0).read, () => {})
    const listener = lend(
      () => {},
      (listener) => {
        const store = make(0)
        store.subscribe(listener)()
        transaction(() => set(store, 1))()
      },
    )
    expect([await isCollected(ref), await isCollected(listener)]).toEqual([true, true])
  })
})

test.each([
  ['select', (store) => select(store, (state) => state)],
  ['combine', (store) => combine([store])],
  ['focus', (store) => focus(store, { get: (state) => state, set: (state) => () => state })],
  ['at', (store) => at(store, 'a')],
])('a store from %s is freed once nobody holds it or listens to it', async (_, derive) => {
  const store = create(() => ({ a: 0, b: 0 }))()
  const heard = []
  const ref = lend(derive(store), (derived) => {
    const cancel = derived.subscribe(() => {})()
    at(store, 'b').subscribe((b) => heard.push(b))()
    set(store, { a: 1, b: 0 })
    cancel()
  })
  expect(await isCollected(ref)).toBe(true)
  set(store, { a: 1, b: 1 })
  expect(heard).toEqual([1])
})

test('keys that nobody holds leave no entry behind, and a held one stays', async () => {
  const store = create(() => [])()
  const held = at(store, 0)
  for (let index = 1; index < 1000; index++) at(store, index).read()
  await expect.poll(() => (globalThis.gc(), partsOf(store).byKey.size), { timeout: 10_000 }).toBe(1)
  expect(at(store, 0)).toBe(held)
})

test('a key that has lost its subscribers keeps no state', async () => {
  const store = create(() => ({}))()
  const part = at(store, 'a')
  const cancel = part.subscribe(() => {})()
  const ref = lend({}, (value) => set(part, value))
  cancel()
  set(store, {})
  expect(await isCollected(ref)).toBe(true)
  expect(part.read()).toBeUndefined()
})

test('observing keeps neither old commits nor a cancelled observer', async () => {
  const store = create(() => ({ a: 0 }))()
  let cancel
  const observer = lend(
    () => {},
    (observer) => (cancel = observe(at(store, 'a'), observer)()),
  )
  const state = lend({}, (value) => set(at(store, 'a'), value))
  set(at(store, 'a'), 1)
  expect(await isCollected(state)).toBe(true)
  cancel()
  expect(await isCollected(observer)).toBe(true)
  expect(cancel()).toBeUndefined()
})
