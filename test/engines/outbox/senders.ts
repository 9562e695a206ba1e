import { expect, test } from 'vitest'
import { eventually, inAll } from '../harness/expectations.ts'
import { drained, HOUR, renames, serveApp, TITLE } from './app.ts'

export const sending = (browser) => {
  /** One tab has a request out, with an edit behind it. Another is ready to send. */
  const duringRequest = async (mode) => {
    const { server, open } = await serveApp(browser, mode)
    const sender = await open('name=sender&clock')
    await sender.evaluate('like(); rename("Behind it"); saved.flush()')
    const request = await server.try(1)
    server.mode = 'up'
    const other = await open('name=other&clock')
    await eventually(other, 'todos.waiting.read().size', 2)
    await sender.evaluate('saved.flush()')
    return { server, sender, other, request }
  }

  test.each([
    ['closes', (tab) => tab.close()],
    ['goes to another site', (tab) => tab.goto(browser.elsewhere())],
  ])('when the sending tab %s, another takes over with no wait', async (_, leave) => {
    const { server, sender, other } = await duringRequest('slow')
    await leave(sender)
    await drained(other)
    expect(server.applied).toEqual(renames('+1', 'Behind it'))
    expect(await other.evaluate('shown.likes')).toEqual([1])
  })

  test('when the sending tab freezes, another takes over in time, and a late answer is ignored', async () => {
    const { server, sender, other, request } = await duringRequest('slow')
    const wake = await browser.freeze(sender)
    expect(server.tries).toHaveLength(1)
    await other.evaluate(`skip(${HOUR + 1000})`)
    await drained(other)

    request.answer()
    wake()
    await drained(sender)
    await sender.evaluate('like()')
    await eventually([sender, other], 'confirmed.read().get("first").likes', 2)
    expect(server.applied).toEqual(renames('+1', 'Behind it', '+1'))
    expect(await inAll([sender, other], 'shown.likes')).toEqual([
      [1, 2],
      [1, 2],
    ])
    expect(await sender.evaluate('shown.titles')).toEqual(['Behind it'])
  })

  test('when the sending tab hangs in a loop, another takes over in time', async () => {
    const { server, sender, other } = await duringRequest('slow')
    await browser.hang(sender)
    await other.evaluate(`skip(${HOUR + 1000})`)
    await drained(other)
    expect(server.applied).toEqual(renames('+1', 'Behind it'))
  })

  test('a request that hangs is aborted and sent again, and its late arrival does nothing', async () => {
    const { server, open } = await serveApp(browser, 'stuck')
    const tab = await open('timeout=2000')
    await tab.evaluate('like()')
    const request = await server.try(1)
    await expect.poll(() => request.isClosed).toBe(true)
    server.mode = 'up'
    await drained(tab)
    request.answer()
    expect(server.applied).toEqual(renames('+1'))
  })

  test.each(['answer', 'echo'])(
    'a row never flickers where its %s comes first',
    async (earlier) => {
      const { server, open } = await serveApp(browser, 'slow')
      const tabs = [await open(), await open('paused')]
      await tabs[0].evaluate('like()')
      const { id, answer } = await server.try(1)
      const pushed = JSON.stringify({ ...server.rows.get('first'), lastEdit: id })
      const steps = [
        () => (answer(), drained(tabs)),
        async () => {
          await tabs[1].evaluate(`put(at(confirmed, "first"), ${pushed}); saved.flush()`)
          await eventually(tabs, 'confirmed.read().get("first").likes', 1)
        },
      ]
      for (const step of earlier === 'answer' ? steps : steps.reverse()) await step()
      expect(await inAll(tabs, 'shown.likes')).toEqual([[1], [1]])
    },
  )

  test('no key is lost or taken back while one tab types and another sends', async () => {
    const { server, open } = await serveApp(browser)
    const [typist, sender] = [await open('name=typist&paused'), await open('name=sender')]
    const words = ' the quick brown fox jumps over the lazy dog'.match(/ \w+/g)
    for (const word of words) {
      const sent = server.tries.length
      await typist.evaluate(`type("${word}")`)
      await expect.poll(() => server.tries.length, { interval: 1 }).toBeGreaterThan(sent)
    }
    const text = `First${words.join('')}`
    await expect.poll(() => server.rows.get('first').title).toBe(text)
    await drained([typist, sender])
    await eventually([typist, sender], 'input.value', text)

    const prefixes = [...text].map((_, index) => text.slice(0, index + 1)).slice('First'.length)
    expect(await typist.evaluate('shown.titles')).toEqual(prefixes)
    const echoed = await sender.evaluate('shown.titles')
    expect(echoed).toEqual(prefixes.filter((prefix) => echoed.includes(prefix)))
    expect(new Set(server.tries.map(({ from }) => from))).toEqual(new Set(['sender']))
  })

  test('keys typed in one tab while the request of another is out go as one request', async () => {
    const { server, open } = await serveApp(browser, 'slow')
    const [typist, sender] = [await open('paused'), await open()]
    await typist.evaluate('type("!")')
    const { answer } = await server.try(1)
    await typist.evaluate('type(" and more").then(saved.flush)')
    await eventually(sender, TITLE, 'First! and more')
    server.mode = 'up'
    answer()
    await drained([typist, sender])
    expect(server.applied).toEqual(renames('First!', 'First! and more'))
  })

  test("a clear in one tab aborts another's request, and drops the edits for good", async () => {
    const { server, sender, other, request } = await duringRequest('stuck')
    await other.evaluate('saved.clear()')
    await expect.poll(() => request.isClosed).toBe(true)
    await eventually([sender, other], 'first()', { id: 'first', title: 'First' })
    await sender.reload()
    await sender.evaluate('rename("Next")')
    await drained(sender)
    expect(server.applied).toEqual(renames('Next'))
  })
}
