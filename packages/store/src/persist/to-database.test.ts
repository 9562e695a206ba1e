import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { runPrinted } from '../../../../test/support/printed.ts'
import * as carafe from '../index.ts'
import * as offline from '../offline/index.ts'
import { faults, newPage, pass, refuseWrites, settle, useBrowser } from '../offline/test/tabs.ts'
import * as tables from '../table/index.ts'
import * as workflow from '../workflow/index.ts'
import * as persistence from './index.ts'
import { fail, memory, open } from './test/storage.ts'

const { table, tableSerializer } = tables
const modules = {
  '@carafe/store': carafe,
  '@carafe/store/offline': offline,
  '@carafe/store/persist': persistence,
  '@carafe/store/table': tables,
  '@carafe/store/workflow': workflow,
}

const add = (store, id) => store.apply((all) => all.with(id, { title: `To do ${id}` }))()

describe("the guide's way from persist to database", () => {
  useBrowser()
  let disk, tabs

  /** A tab of the release that had `persist`. It hears of no other tab until it writes. */
  const oldTab = () => {
    const storage = { getItem: disk.getItem, setItem: disk.setItem }
    return open(table(), storage, { key: 'todos', serializer: tableSerializer })
  }
  const newTab = () => {
    newPage()
    tabs.push(runPrinted('docs/guides/saving.md', 'From `persist` to `database`', modules))
    return tabs.at(-1)
  }
  const nextVisit = async () => {
    for (const { saving } of tabs.splice(0)) saving.stop()
    await settle()
    const { todos } = newTab()
    await settle()
    return todos.read().ids
  }

  beforeEach(() => {
    tabs = []
    disk = memory()
    vi.stubGlobal('localStorage', disk)
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { store, stop } = oldTab()
    add(store, 'old')
    stop()
  })
  afterEach(() => tabs.forEach(({ saving }) => saving.stop()))

  test('keeps the old rows and an update made while it loads, and drops the old copy', async () => {
    add(newTab().todos, 'early')
    await settle()
    expect(disk.items.todos).not.toContain('To do')
    expect(await nextVisit()).toEqual(['old', 'early'])
    expect(console.error).not.toHaveBeenCalled()
  })

  test('gives a new user an empty table', async () => {
    disk.removeItem('todos')
    expect(await nextVisit()).toEqual([])
    expect(console.error).not.toHaveBeenCalled()
  })

  test('loses nothing when two tabs start at once', async () => {
    add(newTab().todos, 'one')
    add(newTab().todos, 'two')
    await settle()
    expect((await nextVisit()).toSorted()).toEqual(['old', 'one', 'two'])
  })

  test.each([
    ['before the database holds the rows', refuseWrites],
    ['afterwards', () => {}],
  ])('stops an old tab that writes %s, and tells it', async (_, prepare) => {
    const { store, status, errors } = oldTab()
    prepare()
    newTab()
    await settle()
    add(store, 'late')
    expect(status.read()).toBe('stopped')
    expect(errors[0].message).toContain('newer')
  })

  test('keeps the old copy while the database refuses the rows, for the next visit', async () => {
    refuseWrites()
    newTab()
    await settle()
    for (const { saving } of tabs.splice(0)) saving.stop()
    await settle()
    faults.onRequest = undefined
    expect(await nextVisit()).toEqual(['old'])
  })

  test('keeps the old copy where there is no IndexedDB', async () => {
    vi.stubGlobal('indexedDB', undefined)
    newTab()
    await settle()
    expect(disk.items.todos).toContain('To do old')
  })

  test('asks again after a read of the old key has failed', async () => {
    vi.spyOn(disk, 'getItem').mockImplementationOnce(fail('busy'))
    const { todos } = newTab()
    await pass(1000)
    expect(todos.read().ids).toEqual(['old'])
  })

  test('keeps a copy of an old text that cannot be read', async () => {
    disk.items.todos = 'damaged'
    expect(await nextVisit()).toEqual([])
    expect(disk.items['todos.unreadable']).toBe('damaged')
  })

  test('does not bring the old rows back after a sign-out', async () => {
    const { saving } = newTab()
    await settle()
    await saving.clear()
    expect(await nextVisit()).toEqual([])
  })
})
