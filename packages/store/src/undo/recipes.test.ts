import { expect, test, vi } from 'vitest'
import { runGuide } from '../../../../test/support/guide.ts'
import { set } from '../../../../test/support/stores.ts'
import * as main from '../index.ts'
import { diff } from '../patch/index.ts'
import { join, table } from '../table/index.ts'
import { optimistic, waitFor } from '../workflow/index.ts'
import { undoable } from './index.ts'

const { at, create } = main

/** The guide's plan, with one accepted edit of both fields. */
const start = async () => {
  const app = await runGuide('undo', { ...main, diff, optimistic, undoable })
  set(app.plan, { title: 'Mine', owner: 'Me' })
  ;(await app.next()).reply(null)
  await waitFor(app.confirmed, ({ title }) => title === 'Mine')()
  return app
}

test('an undo is sent as patches that say what they expect to find', async () => {
  const { plan, confirmed, next } = await start()
  plan.undo()
  const { body, reply } = await next()
  expect(body).toContainEqual({ op: 'replace', path: ['title'], before: 'Mine', after: '' })
  reply(null)
  await waitFor(confirmed, ({ title }) => title === '')()
})

test("an undo that crosses someone else's change gives a notice, and changes nothing", async () => {
  const { plan, confirmed, notice } = await start()
  set(at(confirmed, 'owner'), 'Them')
  plan.undo()
  expect(plan.read()).toEqual({ title: 'Mine', owner: 'Them' })
  expect(notice.read()).toBe('Cannot undo: someone has changed that')
})

test('two parts of one store have one history', () => {
  const edits = undoable(create(() => ({ text: 'a', shapes: 0 }))())()
  const [text, shapes] = [at(edits, 'text'), at(edits, 'shapes')]
  set(text, 'b')
  set(shapes, 1)
  edits.undo()
  expect(edits.read()).toEqual({ text: 'b', shapes: 0 })
})

test('a child inside its parent is not restored once the parent has gone', () => {
  const store = create(() => table([['list', { items: table([['tea', 1]]) }]]))()
  const onConflict = vi.fn()
  const edits = undoable(store, { onConflict })()
  at(at(edits, 'list'), 'items').apply((items) => items.without('tea'))()
  set(store, table())
  edits.undo()
  expect(store.read().size).toBe(0)
  expect(onConflict).toHaveBeenCalledOnce()
})

test('a join leaves out a restored child whose parent has gone', () => {
  const [lists, items] = [{}, { list: 'a' }].map((row) => create(() => table([['a', row]]))())
  const shown = join(
    items,
    lists,
    (item) => item.list,
    (item, list) => list && item,
  )
  const edits = undoable(items)()
  set(edits, table())
  set(lists, table())
  edits.undo()
  expect(items.read().size).toBe(1)
  expect(shown.read().size).toBe(0)
})
