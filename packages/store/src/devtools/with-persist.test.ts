import { describe, expect, test, vi } from 'vitest'
import { at, create, focus } from '../index.ts'
import { persist } from '../persist/index.ts'
import { delayed, memory, saved, set } from '../persist/test/storage.ts'
import { devtools } from './index.ts'
import { installExtension } from './test/extension.ts'

vi.resetModules()
const secondCopy = await import('./index.ts')

const pick = { get: ({ n }) => ({ n }), set: (part) => (whole) => ({ ...whole, ...part }) }
const views = {
  whole: (store) => store,
  key: (store) => at(store, 'n'),
  lens: (store) => focus(store, pick),
}
const names = Object.keys(views)
const setups = names.flatMap((persisted) =>
  names.flatMap((shown) => [
    { persisted, shown, first: 'persist', copy: 'one copy' },
    { persisted, shown, first: 'devtools', copy: 'two copies' },
  ]),
)

describe.each(setups)('$persisted saved, $shown shown, $first first, $copy', (setup) => {
  const start = (options) => {
    const instances = installExtension()
    const store = create(() => ({ n: 0, other: 0 }))()
    const storage = memory()
    const part = views[setup.persisted](store)
    const show = (setup.copy === 'one copy' ? devtools : secondCopy.devtools)(
      views[setup.shown](store),
    )
    if (setup.first === 'devtools') show()
    const { flush } = persist(part, { key: 'app', storage, ...options })()
    if (setup.first === 'persist') show()
    for (const n of [1, 2]) set(at(store, 'n'), n)
    return { store, storage, flush, monitor: instances[0], newest: saved(part.read()) }
  }

  test.each([0, 60_000])('no time travel is saved, at throttle %i', async (throttle) => {
    const { store, storage, flush, monitor, newest } = start({ throttle })
    const nextLiftedState = monitor.exportFile()
    monitor.click(1)
    expect(store.read().n).toBe(1)
    if (setup.persisted !== 'whole') set(at(store, 'other'), 1)
    await flush()
    for (const type of ['ROLLBACK', 'IMPORT_STATE', 'RESET']) {
      monitor.press(type, { nextLiftedState })
    }
    await flush()
    expect([storage.items.app, storage.writes.length]).toEqual([newest, throttle ? 1 : 2])
  })

  test('a change from another tab is logged, and not written back', () => {
    const { store, storage, monitor, newest } = start()
    storage.setItem('app', newest.replace('2', '7'))
    expect([store.read().n, storage.writes.length]).toEqual([7, 3])
    expect(monitor.log().at(-1)[0]).toBe('@@persist/load')
  })
})

test('the second copy is really another one', () => {
  expect(secondCopy.devtools).not.toBe(devtools)
})

test('what a listener makes of a jump is not saved, but the next real update is', () => {
  const instances = installExtension()
  const [store, mirror] = [create(() => 0)(), create(() => 0)()]
  const storage = memory()
  store.subscribe((count) => set(mirror, count))()
  devtools(store)()
  persist(mirror, { key: 'app', storage })()
  set(store, 5)
  instances[0].click(0)
  store.apply((count) => count + 1)()
  expect(storage.writes).toEqual([saved(5), saved(1)])
})

test('a jump during a read is not replayed on the loaded state', async () => {
  const instances = installExtension()
  const store = create(() => 0)()
  const storage = delayed(memory({ app: saved(10) }))
  devtools(store)()
  persist(store, { key: 'app', storage })()
  store.apply((count) => count + 1)()
  instances[0].click(0)
  await storage.settle()
  expect(store.read()).toBe(11)
})
