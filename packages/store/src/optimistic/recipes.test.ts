import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { transformSync } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../../../../test/support/stores.ts'
import * as main from '../index.ts'
import * as tables from '../table/index.ts'
import { undoable } from '../undo/index.ts'
import * as workflow from '../workflow/index.ts'

const guide = readFileSync(
  new URL('../../../../docs/guides/optimistic-edits.md', import.meta.url),
  'utf8',
)
const source = [...guide.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code).join('\n')
const names = [...source.matchAll(/^const (\w+)/gm)].map(([, name]) => name)
const { code } = transformSync(source.replace(/^import .*/gm, ''), { loader: 'ts' })

/** Runs the guide's code against a real server, whose answers the test gives one by one. */
const start = async () => {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = request.method === 'GET' ? undefined : await json(request)
    const answer = (value, status = 200) => response.writeHead(status).end(JSON.stringify(value))
    requests.push({ body, answer })
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => [server.close(), server.closeAllConnections()])

  const origin = `http://127.0.0.1:${server.address().port}`
  const scope = {
    ...main,
    ...tables,
    ...workflow,
    fetch: (path, init) => fetch(origin + path, init),
  }
  const app = Function(
    ...Object.keys(scope),
    `${code}; return { ${names} }`,
  )(...Object.values(scope))
  app.confirmed.apply(app.received({ id: 'a', title: 'Tea', revision: 1 }))()
  return {
    ...app,
    titles: () => [...app.todos.read().values()].map(({ title }) => title),
    next: async () => {
      await expect.poll(() => requests.length, { timeout: 10_000 }).toBeGreaterThan(0)
      return requests.shift()
    },
  }
}

test('a row is marked as saving until the answer, which a newer push outranks', async () => {
  const { rename, isSaving, confirmed, received, titles, next } = await start()
  const marks = [listen(isSaving('a')), listen(isSaving('b'))]
  const done = rename('a', 'Jam')()
  confirmed.apply(received({ id: 'b', title: 'Pushed', revision: 1 }))()
  confirmed.apply(received({ id: 'a', title: 'Newer', revision: 3 }))()
  expect(titles()).toEqual(['Jam', 'Pushed'])
  ;(await next()).answer({ id: 'a', title: 'Jam', revision: 2 })
  await done
  expect([marks, titles()]).toEqual([
    [[true, false], []],
    ['Newer', 'Pushed'],
  ])
})

test('a failed edit keeps its text, and can be tried again', async () => {
  const { renameOrKeep, failures, titles, next } = await start()
  const done = renameOrKeep('a', 'Jam')()
  ;(await next()).answer(null, 503)
  await done
  expect([titles(), failures.read().get('a').title]).toEqual([['Tea'], 'Jam'])
  const again = failures.read().get('a').retry()
  ;(await next()).answer({ id: 'a', title: 'Jam', revision: 2 })
  await again
  expect([titles(), failures.read().size]).toEqual([['Jam'], 0])
})

test('a retry inside the work leaves the guess on screen', async () => {
  const { todos, persistently, request, next } = await start()
  const sizes = listen(main.select(todos, (all) => all.size))
  const work = (signal) =>
    persistently(async () => void (await request('DELETE', '/a', {}, signal)), signal)
  const done = todos.attempt((all) => all.without('a'), work)()
  ;(await next()).answer(null, 503)
  ;(await next()).answer(null)
  await done
  expect(sizes).toEqual([0])
})

test("a row with the client's id can be edited while it is being added", async () => {
  const { add, rename, titles, next } = await start()
  const done = Promise.all([add('Jam', 'b')(), rename('b', 'Honey')()])
  expect(titles()).toEqual(['Tea', 'Honey'])
  for (const [at, title] of ['Jam', 'Honey'].entries()) {
    const { body, answer } = await next()
    expect(body).toEqual({ title })
    answer({ id: 'b', title, revision: at + 1 })
  }
  await done
  expect(titles()).toEqual(['Tea', 'Honey'])
})

test("a row with the server's id never shows twice, though its push comes first", async () => {
  const { addWithServerId, todos, confirmed, received, next } = await start()
  const sizes = listen(main.select(todos, (all) => all.size))
  const done = addWithServerId('Jam')()
  const { body, answer } = await next()
  const row = { ...body, id: '17', revision: 1 }
  confirmed.apply(received(row))()
  answer(row)
  await done
  expect([sizes, todos.read().ids]).toEqual([[2], ['a', '17']])
})

test('a slow refetch does not undo a write that settled meanwhile', async () => {
  const { refetch, rename, titles, next } = await start()
  const refetched = refetch()()
  const slow = await next()
  const renamed = rename('a', 'Jam')()
  ;(await next()).answer({ id: 'a', title: 'Jam', revision: 2 })
  await renamed
  slow.answer([
    { id: 'a', title: 'Tea', revision: 1 },
    { id: 'b', title: 'New', revision: 1 },
  ])
  await refetched
  expect(titles()).toEqual(['Jam', 'New'])
})

test('a writable sends the rows that changed', async () => {
  const { edits, todos, confirmed, next } = await start()
  edits.apply((all) => all.without('a'))()
  const { body, answer } = await next()
  answer(body)
  await workflow.waitFor(todos.pending, (keys) => !keys.length)()
  expect([body, confirmed.read().size]).toEqual([[{ id: 'a', row: null }], 0])
})

test('an edit whose push comes before its answer is recorded once', async () => {
  const { edits, todos, confirmed, received, titles, next } = await start()
  edits.apply((all) => all.update('a', (todo) => ({ ...todo, title: todo.title + '!' })))()
  const { answer } = await next()
  const row = { id: 'a', title: 'Tea!', revision: 2 }
  confirmed.apply(received(row))()
  answer([{ id: 'a', row }])
  await workflow.waitFor(todos.pending, (keys) => !keys.length)()
  expect(titles()).toEqual(['Tea!'])
})

test('of two refetches that overlap, the newer one counts', async () => {
  const { refetch, titles, next } = await start()
  const first = refetch()()
  const older = await next()
  const second = refetch()()
  const newer = await next()
  older.answer([{ id: 'a', title: 'Old', revision: 2 }])
  await first
  newer.answer([{ id: 'a', title: 'New', revision: 3 }])
  await second
  expect(titles()).toEqual(['New'])
})

test('a row that an undo brings back keeps its place when the server answers', async () => {
  const { edits, todos, confirmed, received, titles, next } = await start()
  confirmed.apply(received({ id: 'b', title: 'Jam', revision: 1 }))()
  const history = undoable(edits)()
  for (const effect of [history.apply((all) => all.without('a')), history.undo]) {
    effect()
    const { body, answer } = await next()
    answer(body)
    await workflow.waitFor(todos.pending, (keys) => !keys.length)()
  }
  expect(titles()).toEqual(['Tea', 'Jam'])
})
