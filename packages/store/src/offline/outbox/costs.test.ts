import { expect, it, vi } from 'vitest'
import { at, create } from '../../index.ts'
import { table } from '../../table/index.ts'
import { outbox } from '../index.ts'
import { retitle } from '../test/outbox.ts'
import { faults, loadTab, settle, useBrowser } from '../test/tabs.ts'

useBrowser()

const COUNT = 100

/** An app with an edit of each row waiting, which counts the runs of their reducers. */
const offline = async () => {
  const rows = table(Array.from({ length: COUNT }, (_, at) => [`r${at}`, { title: '' }]))
  const tab = await loadTab(rows.with('typed', { title: '' }))
  const when = create(() => false)()
  const shown = outbox(tab.saved, { when })()
  const send = () => Promise.resolve()
  const reducer = vi.fn(retitle)
  const rename = shown.define('rename', reducer, send)
  const editable = shown.writable('edit', send)
  for (const id of rows.ids) rename(id, 'New')()
  await settle()
  const woken: string[] = []
  for (const id of shown.read().ids) at(shown, id).subscribe(() => woken.push(id))()
  reducer.mockClear()
  return { ...tab, when, shown, editable, reducer, woken }
}

it('a keystroke runs no waiting edit again, wakes one row, and writes one patch', async () => {
  const { editable, reducer, woken } = await offline()
  const patches: unknown[] = []
  faults.onRequest = (_store, method, value) => {
    if (method === 'add') patches.push(...value.patches)
  }
  for (const text of ['t', 'te', 'tea']) {
    editable.apply(retitle('typed', text))()
    await settle()
  }
  expect(reducer).not.toHaveBeenCalled()
  expect(woken).toEqual(['typed', 'typed', 'typed'])
  expect(patches).toHaveLength(3)
})

it('a push runs each reducer once, and wakes only its own row', async () => {
  const { update, reducer, woken } = await offline()
  update(retitle('typed', 'Pushed'))
  await settle()
  expect(reducer).toHaveBeenCalledTimes(COUNT)
  expect(woken).toEqual(['typed'])
})

it('draining runs each reducer a few times, however many wait', async () => {
  const { when, shown, reducer } = await offline()
  when.apply(() => true)()
  await settle()
  expect(shown.waiting.read().size).toBe(0)
  expect(reducer.mock.calls.length).toBeLessThanOrEqual(3 * COUNT)
})
