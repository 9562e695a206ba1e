import { transform } from 'esbuild'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { installed, projectWith, run } from './project.ts'

const page = blocksOf(readPage('docs/guides/leaving-redux.md'), 'ts', 'tsx').map(({ code }) => code)

/** Runs the code of docs/guides/leaving-redux.md in a page, between two scripts, and gives what the second returns. */
const runPage = async ({ before = '', after }) => {
  const project = await projectWith([
    '@carafe/store',
    '@carafe/store-react',
    '@reduxjs/toolkit',
    'react',
    'react-dom',
    'redux',
    'redux-persist',
  ])
  const setUp = `
    import { createRequire } from 'node:module'
    const require = createRequire(import.meta.url)
    const { window } = new (require(${JSON.stringify(installed('jsdom'))}).JSDOM)('', { url: 'http://localhost' })
    const { document, localStorage } = window
    Object.assign(globalThis, { window, self: window, document, localStorage, IS_REACT_ACT_ENVIRONMENT: true })
    globalThis.navigator ??= window.navigator
    const complaints = (globalThis.complaints = [])
    console.error = console.warn = (...parts) => complaints.push(parts.join(' '))
    ${before}
    await import('./page.mjs')`
  const ending = `
    const result = await (async () => { ${after} })()
    console.log(JSON.stringify({ result, complaints }))
    process.exit()`
  const { code } = await transform([...page, ending].join('\n'), {
    loader: 'tsx',
    jsx: 'automatic',
  })
  await writeFile(join(project, 'page.mjs'), code)
  await writeFile(join(project, 'main.mjs'), setUp)

  const { result, complaints } = JSON.parse(await run(project, [process.execPath, 'main.mjs']))
  expect(complaints).toEqual([])
  return result
}

test('persist takes over what redux-persist saved, and then saves applies and no rolled-back action', async () => {
  const seen = await runPage({
    before: `
      const { persistReducer, persistStore } = require('redux-persist')
      const config = { key: 'root', storage: require('redux-persist/lib/storage').default, whitelist: ['user'] }
      const old = require('redux').legacy_createStore(
        persistReducer(config, (state = {}, { type }) => (type === 'in' ? { user: { name: 'Bob' }, cache: 1 } : state)),
      )
      const persistor = await new Promise((resolve) => {
        const started = persistStore(old, null, () => resolve(started))
      })
      old.dispatch({ type: 'in' })
      await persistor.flush()`,
    after: `
      const { transaction } = await import('@carafe/store')
      const adopted = reduxStore.getState().user.name
      at(at(legacy, 'user'), 'name').apply(() => 'Cy')()
      try {
        transaction(() => reduxStore.dispatch(signedOut()).fail())()
      } catch {}
      await saving.flush()
      return { adopted, stored: JSON.parse(localStorage.getItem('persist:root')).state }`,
  })
  expect(seen).toEqual({ adopted: 'Bob', stored: { user: { name: 'Cy' } } })
})

test('an old container reads a half-moved slice, and an old action changes two slices at once', async () => {
  const seen = await runPage({
    after: `
      const { act } = await import('react')
      const { createRoot } = await import('react-dom/client')
      const { connect, Provider } = await import('@carafe/store-react/compat')
      const Old = connect(({ user, tags }) => ({ user, tags }))(({ user, tags }) => <p>{user.name}: {tags.join()}; </p>)
      const host = document.createElement('div')
      const pages = []
      const step = async (effect) => (await act(async () => void effect()), pages.push(host.textContent))
      const states = []
      store.subscribe((state) => states.push(state))()

      await step(() => createRoot(host).render(<Provider store={halfMoved}><Old /><Tags /></Provider>))
      await step(() => host.querySelector('button').click())
      await step(() => halfMoved.dispatch(signedOut()))
      return { pages, states }`,
  })
  expect(seen).toEqual({
    pages: ['Ann: ; 0 tags', 'Ann: new; 1 tags', ': ; 0 tags'],
    states: [
      { tags: ['new'], legacy: { user: { name: 'Ann' } } },
      { tags: [], legacy: { user: { name: '' } } },
    ],
  })
})
