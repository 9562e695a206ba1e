import { at } from '@carafe/store'
import { database, outbox, refusal } from '@carafe/store/offline'
import { table } from '@carafe/store/table'
import { act, component, connect, h, render, settle, useState } from '#driver'
import { describe, expect, onTestFinished, test } from 'vitest'
import { forbidWarnings, set, storeOf } from './support.ts'

forbidWarnings()

/** jsdom has no IndexedDB, so the edits are sent from memory. Views cannot tell. */
const openOutbox = async () => {
  const saved = database(storeOf(table(Object.entries({ a: 'Ada', b: 'Bob' }))), {
    name: 'names',
    onError: () => {},
  })()
  onTestFinished(saved.stop)
  const shown = outbox(saved)()
  const requests = []
  const send = () => new Promise((resolve, reject) => requests.push({ resolve, reject }))
  const after = (effect) =>
    settle(async () => void (effect(), await saved.flush(), await saved.flush()))
  await saved.ready
  return { shown, store: shown.writable('edit', send), requests, after }
}

const rows = {
  hooks: (show) => component(({ store, id }) => show(useState(at(store, id)))),
  connect: (show) =>
    connect((names, { id }) => ({ name: names.get(id) }))(component(({ name }) => show(name))),
}

describe.each(Object.entries(rows))('an outbox under %s', (_, createRow) => {
  const show = (store) => {
    const rendered = []
    const Row = createRow((name) => (rendered.push(name), name))
    const List = component(() => ['a', 'b'].map((id) => h(Row, { store, id, key: id })))
    const { text } = render(h(List, {}))
    rendered.length = 0
    return { text, rendered }
  }

  test('renders the edited row once, and nothing more when the edit is accepted', async () => {
    const { shown, store, requests, after } = await openOutbox()
    const view = show(shown)
    await after(set(at(store, 'a'), 'Amy'))
    await after(requests[0].resolve)
    expect(shown.waiting.read().size).toBe(0)
    expect(view.rendered).toEqual(['Amy'])
  })

  test('shows an edit at once, and takes it back when it is refused', async () => {
    const { store, requests, after } = await openOutbox()
    const view = show(store)
    act(set(at(store, 'a'), 'Amy'))
    expect(view.text()).toBe('AmyBob')
    await after(() => {})
    await after(() => requests[0].reject(refusal('No')))
    expect(view.text()).toBe('AdaBob')
  })
})
