import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { table } from '../../table/index.ts'
import { outbox } from '../index.ts'
import { createApi, retitle } from '../test/outbox.ts'
import { answerTo, localStorage, openTab, settle, useBrowser } from '../test/tabs.ts'

useBrowser()

// The fixture is what layout 1 stores, and must never change. JSON cannot say that a slot's container
// is an object within the same record, so the fixture gives the path to it there.
const fixture = JSON.parse(readFileSync(new URL('../test/layout-1.json', import.meta.url), 'utf8'))

const linked = (record) => ({
  ...record,
  slots: record.slots.map(([path, ...rest]) => [
    path.reduce((at, key) => at[key], record),
    ...rest,
  ]),
})

/** Lays the database out by hand, as the reference describes it. */
const install = async ({ head, chunks, log } = structuredClone(fixture)) => {
  const request = indexedDB.open('carafe:app', 1)
  request.onupgradeneeded = () => {
    const { result: connection } = request
    connection.createObjectStore('head').put(head, 0)
    const chunkStore = connection.createObjectStore('chunks')
    chunks.forEach((chunk, at) => chunkStore.put(linked(chunk), [chunk.id, at]))
    const logStore = connection.createObjectStore('log', { keyPath: 'seq', autoIncrement: true })
    for (const entry of log) logStore.put(linked(entry))
    connection.createObjectStore('aside', { autoIncrement: true })
  }
  ;(await answerTo(request)).close()
}

const open = async () => {
  await install()
  Object.assign(localStorage, fixture.localStorage)
  const api = createApi()
  const tab = openTab({}, { version: 2 })
  const shown = outbox(tab.saved)()
  const rename = (id, title) => (state) => ({ ...state, todos: retitle(id, title)(state.todos) })
  shown.define('rename', rename, api.send)
  shown.writable('edit', api.send)
  await settle()
  return { ...tab, api, shown }
}

it('opens the state of layout 1, with those log entries that count', async () => {
  const { store, errors } = await open()
  expect(errors).toEqual([])
  expect(store.read()).toEqual({
    todos: table([
      ['c', { title: 'Jam' }],
      ['a', { title: 'Green tea' }],
      [7, { title: 'Oil', steps: table([[1, 'Buy']]) }],
    ]),
    seenAt: new Date(5),
    folders: new Map([['home', table([['a', true]])]]),
  })
})

it('opens the edits of layout 1, and sends the first under its stored id', async () => {
  const { shown, api } = await open()
  expect(shown.waiting.read().ids).toEqual(['edit-2', 'edit-3'])
  expect(shown.refused.read().get('edit-1')).toMatchObject({ args: ['a', ''], reason: 'Empty' })
  expect(shown.read().todos.get('c')).toEqual({ title: 'Plum jam' })
  expect(api.requests).toMatchObject([{ id: 'edit-2', args: ['a', 'Black tea'] }])
})
