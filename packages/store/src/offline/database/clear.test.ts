import { expect, it, vi } from 'vitest'
import { transaction } from '../../index.ts'
import { database } from '../index.ts'
import {
  answerTo,
  faults,
  loadTab,
  network,
  openTab,
  pass,
  refuseWrites,
  reopened,
  settle,
  storedText,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

const signedIn = async (options = {}) => {
  const tab = await loadTab('Guest', options)
  tab.update(() => 'Old user')
  await settle()
  return tab
}

it('takes the store to its defaults at once, and resolves when the old state is gone', async () => {
  const tab = await signedIn({ defaults: () => 'Nobody' })
  const clearing = tab.saved.clear()
  expect(tab.store.read()).toBe('Nobody')
  await clearing
  expect(await storedText()).not.toContain('Old user')
  expect(await reopened('Guest')).toBe('Nobody')
})

it('reaches every tab, where onClear runs once, after the store has changed', async () => {
  const one = await signedIn()
  const seen: string[] = []
  const other = await loadTab('Guest', { onClear: () => seen.push(other.store.read()) })
  await one.saved.clear()
  await settle()
  expect(seen).toEqual(['Guest'])
})

it('drops the update of a tab that has not heard of it yet', async () => {
  const [one, other] = [await signedIn(), await loadTab('Guest')]
  network.isMuted = true
  await one.saved.clear()
  other.update((name) => name + ', renamed')
  await settle()
  expect(other.store.read()).toBe('Guest')
  expect(await storedText()).not.toContain('Old user')
})

it('saves what comes after it', async () => {
  const tab = await signedIn()
  void tab.saved.clear()
  tab.update(() => 'New user')
  await tab.saved.flush()
  expect(await reopened('Guest')).toBe('New user')
})

it('works while the database loads, which then never shows the old state', async () => {
  await signedIn()
  const tab = openTab('Guest')
  const listener = vi.fn()
  tab.store.subscribe(listener)()
  await tab.saved.clear()
  await settle()
  expect(listener).not.toHaveBeenCalled()
  expect(await storedText()).not.toContain('Old user')
})

it('works after stop', async () => {
  const tab = await signedIn()
  tab.saved.stop()
  await settle()
  await tab.saved.clear()
  expect(tab.store.read()).toBe('Guest')
  expect(await storedText()).not.toContain('Old user')
})

it('leaves the next visit to its own defaults, if the tab that cleared has stopped', async () => {
  const tab = await signedIn()
  tab.saved.stop()
  await tab.saved.clear()
  expect(await reopened('From the server', { defaults: () => 'Nobody' })).toBe('Nobody')
})

it('leaves a store alone that another database has taken over', async () => {
  const tab = await signedIn()
  tab.saved.stop()
  const next = database(tab.store, { name: 'next' })()
  tab.update(() => 'New user')
  await tab.saved.clear()
  expect(tab.store.read()).toBe('New user')
  next.stop()
})

it('waits for the end of a transaction', async () => {
  const tab = await signedIn()
  const clearing = transaction(() => ({ done: tab.saved.clear() }))()
  await clearing.done
  expect(tab.store.read()).toBe('Guest')
})

it('does not loop when onClear clears', async () => {
  const onClear = vi.fn(() => void tab.saved.clear())
  const tab = await signedIn({ onClear })
  await tab.saved.clear()
  await settle()
  expect(onClear).toHaveBeenCalledTimes(1)
})

it('reports an onClear that throws', async () => {
  const tab = await signedIn({ onClear: () => JSON.parse('') })
  await tab.saved.clear()
  expect(tab.errors).toMatchObject([{ name: 'SyntaxError' }])
})

it('rejects if the database refuses, and goes on trying', async () => {
  const tab = await signedIn()
  refuseWrites()
  await expect(tab.saved.clear()).rejects.toThrow('No room')
  faults.onRequest = undefined
  await pass(100)
  expect(await storedText()).not.toContain('Old user')
  expect(tab.saved.status.read()).toBe('saved')
})

it('is what running tabs make of a database that is deleted from outside', async () => {
  const onClear = vi.fn()
  const adopt = vi.fn(() => Promise.resolve(undefined))
  const tabs = [await signedIn({ onClear }), await loadTab('Guest', { onClear, adopt })]
  await answerTo(indexedDB.deleteDatabase('carafe:app'))
  await settle()
  expect(tabs.map(({ store }) => store.read())).toEqual(['Guest', 'Guest'])
  expect(onClear).toHaveBeenCalledTimes(2)
  expect(adopt).not.toHaveBeenCalled()
  tabs[0]!.update(() => 'New user')
  await settle()
  expect(tabs[1]!.store.read()).toBe('New user')
})
