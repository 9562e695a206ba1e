import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as vitest from 'vitest'
import { repository } from '../packaging/packages.ts'
import { runPage } from '../support/printed.ts'

// The page ends with a test, which runs here. test/engines runs the app itself, in real tabs.

const load = (name) => {
  if (name === 'vitest') return vitest
  const home = /react/.test(name) ? 'store-react' : 'store'
  return createRequire(join(repository, 'packages', home, 'package.json'))(name)
}

load('fake-indexeddb/auto')
const localStorage = { getItem: () => 'ann' }
const { reads, saved, todos, edits, textOf } = runPage('docs/guides/working-offline.md', load, {
  localStorage,
})
reads.destroy()
vitest.afterAll(saved.stop)

vitest.test(
  "a writable's edit and its undo are sent as patches, and a refused one keeps its text",
  async () => {
    const { expect, vi } = vitest
    const bodies = []
    let status = 200
    vi.spyOn(globalThis, 'fetch').mockImplementation(async (_, { body }) => {
      bodies.push(JSON.parse(body))
      return Response.json('Answered', { status })
    })
    const isSent = () => expect.poll(() => todos.waiting.read().size).toBe(0)
    edits.apply((all) => all.with('b', { title: 'Jam' }))()
    await isSent()
    edits.undo()
    await isSent()
    expect(bodies).toMatchObject([[{ op: 'add', path: ['b'] }], [{ op: 'remove', path: ['b'] }]])

    status = 422
    edits.redo()
    await isSent()
    expect([...todos.refused.read().values()].map(textOf)).toEqual(['{"title":"Jam"}'])
  },
)
