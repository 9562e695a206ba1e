import { describe, expect, it, vi } from 'vitest'
import { create, transaction } from '../../index.ts'
import { undoable } from '../../undo/index.ts'
import { createApi, loadApp, retitle } from '../test/outbox.ts'
import { network, settle, useBrowser } from '../test/tabs.ts'

useBrowser()

const connect = async (sender: string) => {
  const api = createApi()
  const isOwn = sender === 'this tab'
  const app = await loadApp(api, { when: create(() => isOwn)() })
  const sending = isOwn ? app : await loadApp(api)
  const onConflict = vi.fn()
  const history = undoable(app.editable, { onConflict })()
  const type = (id: string, title: string) => (history.apply(retitle(id, title))(), settle())
  const next = () => api.requests.at(-1)
  return { ...app, sending, history, onConflict, type, next }
}

describe.each(['this tab', 'another tab'])('undoable over a writable that %s sends', (sender) => {
  it('sends an undo as an edit', async () => {
    const { history, type, next } = await connect(sender)
    await type('a', 'New')
    await next().accept()
    history.undo()
    await settle()
    expect(next().args).toMatchObject([{ before: 'New', after: 'A' }])
  })

  it('forgets a refused edit, and goes back past it', async () => {
    const { history, type, next, title, onConflict } = await connect(sender)
    await type('a', 'Refused')
    await type('a', 'Accepted')
    await next().refuse('No')
    await next().accept()
    history.undo()
    expect(title('a')).toBe('A')
    expect(history.canUndo.read()).toBe(false)
    expect(onConflict).not.toHaveBeenCalled()
  })

  it('forgets all the keys of a refused request', async () => {
    const { history, type, next, title } = await connect(sender)
    for (const text of ['t', 'te', 'tea']) await type('a', text)
    await next().accept()
    await next().refuse('No')
    history.undo()
    expect(title('a')).toBe('A')
  })

  it('takes a push that is read together with the answer for a conflict', async () => {
    const { history, type, next, title, fire, sending, onConflict } = await connect(sender)
    await type('a', 'Mine')
    network.isMuted = true
    await next().accept()
    sending.update(retitle('a', 'Theirs'))
    await settle()
    fire('visibilitychange')
    await settle()
    history.undo()
    expect(title('a')).toBe('Theirs')
    expect(onConflict).toHaveBeenCalledOnce()
  })

  it("takes someone's push that outranks the answer for a conflict", async () => {
    const { history, type, next, title, update, onConflict } = await connect(sender)
    await type('a', 'Mine')
    update(retitle('a', 'Theirs'))
    await settle()
    await next().accept((all) => all)
    history.undo()
    expect(title('a')).toBe('Theirs')
    expect(onConflict).toHaveBeenCalledOnce()
  })

  it('forgets an edit that is discarded, cleared or rolled back', async () => {
    const { history, type, next, shown, saved } = await connect(sender)
    await type('a', 'Discarded')
    shown.discard(next().id)()
    expect(history.canUndo.read()).toBe(false)
    await type('a', 'Cleared')
    await saved.clear()
    expect(history.canUndo.read()).toBe(false)
    const failing = transaction(() => {
      void type('a', 'Rolled back')
      throw Error('No')
    })
    expect(failing).toThrow('No')
    expect(history.canUndo.read()).toBe(false)
  })
})

it("takes what an answer trims for the user's own change", async () => {
  const { history, type, next, title, onConflict } = await connect('this tab')
  await type('b', 'First')
  for (const text of ['t', 'tea ']) await type('a', text)
  await next().accept()
  await next().accept(retitle('a', 'tea'))
  history.undo()
  expect(title('a')).toBe('t')
  expect(onConflict).not.toHaveBeenCalled()
})
