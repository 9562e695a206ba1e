import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeInChromium } from '../../../test/support/browser.ts'
import { copyExample, serveCopy } from '../../../test/support/example.ts'
import { SEEDED, viewOf } from './page.ts'

// Vite reloads the whole page when a module that is not a React component depends on the edited
// one, as the example's own main.ts does. So the copy shows the React view alone, and beside it
// the kinds of reader that the example does not use.
const FILES = {
  'src/main.ts': `
    import { createElement, StrictMode } from 'react'
    import { createRoot } from 'react-dom/client'
    import { Page } from './views/react/page.tsx'
    createRoot(document.getElementById('react')).render(
      createElement(StrictMode, null, createElement(Page)),
    )`,
  'src/views/react/page.tsx': `
    import { connect, Provider, useSelector, useStore } from '@carafe/store-react'
    import { useState } from 'react'
    import { summary } from '../../state/users.ts'
    import { store } from '../../store.ts'
    import { App } from './app.tsx'

    const Text = ({ text }) => <p data-testid="reader">{text}</p>
    const mapState = (state) => ({ text: summary(state) })
    const Direct = () => <Text text={useSelector(summary, store)} />
    const Provided = () => <Text text={useSelector(summary, useStore())} />
    const ConnectedToProvider = connect(mapState)(Text)
    const ConnectedByOption = connect(mapState, null, null, { store })(Text)

    export const Page = () => {
      const [clicks, setClicks] = useState(0)
      return (
        <Provider store={store}>
          <button onClick={() => setClicks(clicks + 1)}>Clicked {clicks}</button>
          <App /><Direct /><Provided /><ConnectedToProvider /><ConnectedByOption />
        </Provider>
      )
    }`,
}

describeInChromium('Fast Refresh', (open) => {
  test.each([
    ['as written', false],
    ['after React Compiler', true],
  ])("readers follow the new store when the store's module runs again, %s", async (_, compiler) => {
    const root = await copyExample('users')
    for (const [file, text] of Object.entries(FILES)) await writeFile(join(root, file), text)
    const { page, errors } = await open(await serveCopy(root, { compiler }))
    const view = viewOf(page, 'React')
    const expectReaders = (text) =>
      expect
        .poll(() => page.getByRole('status').or(page.getByTestId('reader')).allTextContents())
        .toEqual(Array(5).fill(text))
    await expectReaders('Loading…')
    await page.getByRole('button', { name: 'Clicked 0' }).click()

    const file = join(root, 'src/store.ts')
    const source = await readFile(file, 'utf8')
    await writeFile(file, source.replace(`'Loading'`, `new Error('From the new store.')`))
    await view.region.getByText('From the new store.').waitFor()
    await expectReaders('Unavailable')

    await view.retry.click()
    await expect.poll(view.names).toEqual(SEEDED)
    await expectReaders('4 of 10 users')
    // React's own state has survived, so the page was refreshed in place and not reloaded.
    expect(await page.getByRole('button', { name: 'Clicked 1' }).count()).toBe(1)
    expect(errors).toEqual([])
  })
})
