import { expect, it, vi } from 'vitest'
import { checkReducers, devtools } from '../../devtools/index.ts'
import { installExtension } from '../../devtools/test/extension.ts'
import { createApi, loadApp, retitle } from '../test/outbox.ts'
import { settle, storedText, useBrowser } from '../test/tabs.ts'

useBrowser()

const inspected = async () => {
  const api = createApi()
  const app = await loadApp(api)
  const monitors = installExtension()
  Object.assign(window, { __REDUX_DEVTOOLS_EXTENSION__: globalThis.__REDUX_DEVTOOLS_EXTENSION__ })
  devtools(app.editable)()
  return { ...app, api, monitor: monitors[0]! }
}

it('lists edits under their names, and then an answer that changes the screen', async () => {
  const { rename, editable, api, monitor } = await inspected()
  rename('a', 'New')
  editable.apply(function removeB(all) {
    return all.without('b')
  })()
  await settle()
  await api.requests[0].accept(retitle('a', 'Trimmed'))
  expect(monitor.log().map(([name]) => name)).toEqual(['@@INIT', 'rename', 'removeB', 'confirmed'])
})

it('neither sends nor stores time travel', async () => {
  const { rename, api, monitor, title } = await inspected()
  rename('a', 'New')
  await settle()
  await api.requests[0].accept()
  const stored = await storedText()
  monitor.click(0)
  await settle()
  expect(title('a')).toBe('A')
  expect(api.requests).toHaveLength(1)
  expect(await storedText()).toBe(stored)
})

it('lets checkReducers find nothing wrong with pure edits', async () => {
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  const api = createApi()
  const app = await loadApp(api)
  checkReducers(app.editable)()
  app.rename('a', 'New')
  app.type('b', 'Typed')
  await settle()
  await api.requests[0].accept()
  expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([])
})
