import { expect, it, vi } from 'vitest'
import { at } from '../../index.ts'
import { table } from '../../table/index.ts'
import {
  faults,
  loadTab,
  recordsIn,
  reopened,
  settle,
  storedText,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

const rows = table(Array.from({ length: 3000 }, (_, key) => [key, { title: `Row ${key} of many` }]))

/** One write that is big enough to call for a fold. */
const bigEdit = (letter: string) => (all) => all.with(0, { title: letter.repeat(60_000) })

/** Lets a test take folds one idle moment at a time. */
const holdIdleTime = () => {
  const due: (() => void)[] = []
  vi.stubGlobal('requestIdleCallback', (run) => due.push(run))
  return async (count = Infinity) => {
    await settle()
    for (let left = count; left > 0 && due.length; left--) {
      due.shift()!()
      await settle()
    }
  }
}

const snapshotIds = async () => new Set((await recordsIn('chunks')).map(({ id }) => id))

it('keeps the log short through many small writes', async () => {
  const tab = await loadTab({ count: 0 })
  for (let count = 1; count <= 600; count++) {
    tab.update(() => ({ count }))
    await tab.saved.flush()
  }
  await settle()
  expect((await recordsIn('log')).length).toBeLessThan(150)
  expect(await snapshotIds()).toHaveLength(1)
  expect(await reopened({})).toEqual({ count: 600 })
})

it('is needless after a first fill, which is written as a snapshot', async () => {
  const empty = { rows: table(), visits: 0 }
  const [one, other] = [await loadTab(empty), await loadTab(empty)]
  holdIdleTime()
  other.update((state) => ({ ...state, visits: 1 }))
  one.update((state) => ({ ...state, rows }))
  await settle()
  expect(await recordsIn('log')).toEqual([])
  expect(other.store.read()).toEqual({ rows, visits: 1 })
})

it('writes one chunk in each idle moment, and loses no write that is made meanwhile', async () => {
  const tab = await loadTab(rows)
  const idle = holdIdleTime()
  tab.update(bigEdit('a'))
  await idle(2)
  const before = (await recordsIn('chunks')).length
  tab.update((all) => all.without(2999))
  await idle(1)
  expect(await recordsIn('chunks')).toHaveLength(before + 1)
  await idle()
  expect(await recordsIn('log')).toHaveLength(1)
  expect(await reopened(table())).toEqual(tab.store.read())
})

it('works where there is no requestIdleCallback', async () => {
  vi.useRealTimers()
  Reflect.deleteProperty(globalThis, 'requestIdleCallback')
  const tab = await loadTab(rows)
  tab.update(bigEdit('a'))
  await tab.saved.flush()
  await expect.poll(() => recordsIn('log'), { timeout: 30_000 }).toEqual([])
})

it('leaves the database whole if the page goes in the middle, and the next visit finishes', async () => {
  const tab = await loadTab(rows)
  const idle = holdIdleTime()
  tab.update(bigEdit('a'))
  await idle(3)
  tab.fire('pagehide')
  await idle()
  const next = await loadTab(table())
  expect(next.store.read()).toEqual(tab.store.read())
  await idle()
  expect(await recordsIn('log')).toEqual([])
  expect(await snapshotIds()).toHaveLength(1)
})

it('gives way to a tab that begins to fold later', async () => {
  const [one, other] = [await loadTab(rows), await loadTab(rows)]
  const idle = holdIdleTime()
  one.update(bigEdit('a'))
  await idle(3)
  other.update(bigEdit('b'))
  await idle()
  expect(await snapshotIds()).toHaveLength(1)
  expect(await reopened(table())).toEqual(bigEdit('b')(rows))
})

it('writes nothing more after a clear', async () => {
  const [one, other] = [await loadTab(table()), await loadTab(table())]
  one.update(() => rows)
  await settle()
  const idle = holdIdleTime()
  one.update(bigEdit('a'))
  await idle(3)
  await other.saved.clear()
  await idle()
  expect(await storedText()).not.toContain('of many')
  expect(one.errors).toEqual([])
})

it('wakes only the changed rows in a tab that has slept through it', async () => {
  const [one, other] = [await loadTab(rows), await loadTab(rows)]
  const woken: number[] = []
  for (const key of [0, 1, 2]) at(other.store, key).subscribe(() => woken.push(key))()
  other.fire('freeze')
  one.update(bigEdit('a'))
  await settle()
  other.fire('resume')
  await settle()
  expect(woken).toEqual([0])
})

it('reports a failure, and lets saving go on', async () => {
  const tab = await loadTab(rows)
  faults.onRequest = (store, method) => {
    if (store.name === 'chunks' && method === 'put') throw Error('No room')
  }
  tab.update(bigEdit('a'))
  await settle()
  tab.update((all) => all.without(1))
  await settle()
  expect(tab.errors).toEqual([Error('No room')])
  expect(await reopened(table())).toEqual(tab.store.read())
})
