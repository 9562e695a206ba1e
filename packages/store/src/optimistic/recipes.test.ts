import { expect, test } from 'vitest'
import { runGuide } from '../../../../test/support/guide.ts'
import { listen } from '../../../../test/support/stores.ts'
import * as main from '../index.ts'
import * as patch from '../patch/index.ts'
import * as tables from '../table/index.ts'
import { undoable } from '../undo/index.ts'
import * as workflow from '../workflow/index.ts'

const { at, combine, select } = main
const { waitFor } = workflow

const added = (key, title) => ({ op: 'add', path: [key], after: { title } })
const renamed = (key, title) => ({ op: 'replace', path: [key, 'title'], before: '', after: title })

const start = async () => {
  const app = await runGuide('optimistic-edits', { ...main, ...patch, ...tables, ...workflow })
  app.onPush({ serial: 1, patches: [added('a', 'Tea'), added('b', 'Jam')] })
  const quiet = waitFor(app.todos.pending, (keys) => !keys.length)
  let serial = 1
  return {
    ...app,
    quiet,
    titles: () => [...app.todos.read().values()].map(({ title }) => title),
    /** Accepts the next request's patches as they are, and gives them. */
    accept: async () => {
      const { body, reply } = await app.next()
      reply({ serial: ++serial, patches: body })
      return body
    },
  }
}

test('a move is sent, and stays', async () => {
  const { edits, accept, quiet, confirmed } = await start()
  edits.apply((all) => all.move('b', 0))()
  expect(await accept()).toEqual([{ op: 'move', path: ['b'], behind: null, wasBehind: 'a' }])
  await quiet()
  expect(confirmed.read().ids).toEqual(['b', 'a'])
})

test('new rows stay in the order in which they were added, and can be edited at once', async () => {
  const { add, edits, todos, accept, quiet, titles } = await start()
  add('Oil', 'c')()
  add('Salt', 'd')()
  at(at(edits, 'c'), 'title').apply(() => 'Olive oil')()
  const orders = listen(select(todos, (all) => all.ids.join('')))
  expect(await accept()).toEqual([{ ...added('c', 'Oil'), behind: 'b' }])
  await accept()
  await quiet()
  expect(titles()).toEqual(['Tea', 'Jam', 'Olive oil', 'Salt'])
  expect(orders).toEqual([])
})

test('a row that an undo brings back keeps its place when the server answers', async () => {
  const { edits, accept, quiet, titles } = await start()
  const history = undoable(edits)()
  for (const effect of [history.apply((all) => all.without('a')), history.undo]) {
    effect()
    await accept()
    await quiet()
  }
  expect(titles()).toEqual(['Tea', 'Jam'])
})

test('a row is marked as saving until the answer, which a later push outranks', async () => {
  const { rename, todos, confirmed, onPush, titles, next } = await start()
  const isSaving = (key) =>
    select(combine([at(todos, key), at(confirmed, key)]), ([shown, saved]) => shown !== saved)
  const [ofA, ofB] = [listen(isSaving('a')), listen(isSaving('b'))]
  const done = rename('a', 'Mine')()
  onPush({ serial: 3, patches: [renamed('a', 'Newer'), renamed('b', 'Pushed')] })
  expect(titles()).toEqual(['Mine', 'Pushed'])
  ;(await next()).reply({ serial: 2, patches: [renamed('a', 'Mine')] })
  await done
  expect(titles()).toEqual(['Newer', 'Pushed'])
  expect(ofA).toEqual([true, false])
  expect(ofB).toEqual([])
})

test.each([2, 4])('a row that a push deletes stays gone when answer %i comes', async (serial) => {
  const { rename, onPush, titles, next } = await start()
  const done = rename('a', 'Mine')()
  onPush({ serial: 3, patches: [{ op: 'remove', path: ['a'], before: {} }] })
  ;(await next()).reply({ serial, patches: [renamed('a', 'Mine')] })
  await done
  expect(titles()).toEqual(['Jam'])
})

test('a failed edit keeps its text, and can be tried again', async () => {
  const { rename, failures, titles, next } = await start()
  const done = rename('a', 'Mine')()
  ;(await next()).reply(null, 503)
  await done
  expect(titles()).toEqual(['Tea', 'Jam'])
  const again = rename('a', failures.read().get('a'))()
  ;(await next()).reply({ serial: 2, patches: [renamed('a', 'Mine')] })
  await again
  expect(titles()).toEqual(['Mine', 'Jam'])
  expect(failures.read().size).toBe(0)
})

test('a slow refetch does not undo a write that settled meanwhile', async () => {
  const { refetch, rename, titles, next } = await start()
  const refetched = refetch()()
  const slow = await next()
  const done = rename('a', 'Mine')()
  ;(await next()).reply({ serial: 2, patches: [renamed('a', 'Mine')] })
  await done
  slow.reply(Object.entries({ a: { title: 'Tea' }, c: { title: 'New' } }))
  await refetched
  expect(titles()).toEqual(['Mine', 'New'])
})

test('a refetch wakes only the rows that differ, though they hold arrays', async () => {
  const { refetch, todos, next } = await start()
  const fetchWith = async (title) => {
    const done = refetch()()
    ;(await next()).reply(Object.entries({ a: { title, tags: ['x'] }, b: { tags: ['y'] } }))
    await done
  }
  await fetchWith('Tea')
  const before = todos.read()
  await fetchWith('Oil')
  expect(todos.read().diff(before)).toEqual(['a'])
})

test('of two refetches that overlap, the newer one counts', async () => {
  const { refetch, titles, next } = await start()
  const first = refetch()()
  const older = await next()
  const second = refetch()()
  const newer = await next()
  older.reply([['a', { title: 'Old' }]])
  await first
  newer.reply([['a', { title: 'New' }]])
  await second
  expect(titles()).toEqual(['New'])
})

test('a row that gets its id from the server keeps its key, can be edited meanwhile, and is undone', async () => {
  const { notes, savedNotes, next } = await start()
  const edits = undoable(notes, { onConflict: () => expect.unreachable('There is no conflict') })()
  const keys = listen(select(notes, (all) => all.ids.join()))
  const lines = []
  const serve = async () => {
    const before = savedNotes.read()
    const { line, body, reply } = await next()
    lines.push(line)
    reply({ ...body, id: 17 })
    await waitFor(savedNotes, (all) => all !== before)()
  }
  edits.apply((all) => all.with('mine', { text: 'Tea' }))()
  at(at(edits, 'mine'), 'text').apply(() => 'Jam')()
  await serve()
  await serve()
  expect([...notes.read()]).toEqual([['mine', { id: 17, text: 'Jam' }]])
  for (const _ of [1, 2]) await [edits.undo(), serve()][1]
  expect(lines).toEqual([
    'POST /api/notes/',
    'PUT /api/notes/17',
    'PUT /api/notes/17',
    'DELETE /api/notes/17',
  ])
  expect(keys).toEqual(['mine', ''])
})
