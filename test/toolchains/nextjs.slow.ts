import { appendFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { describeInChromium } from '../support/browser.ts'
import { copyBlock, edit } from './page-files.ts'
import { projectForSuite } from './project.ts'
import { pinned } from './versions.ts'

const LOOPBACK = '--hostname 127.0.0.1 --port 0'

/** Runs in the page. Notes each text that the cart and the prices have had, and each frame's pair. */
const record = () => {
  const seen = (globalThis.seen = { cart: [], prices: [], frames: [] })
  const textOf = (selector) => document.querySelector(selector)?.textContent
  const note = (list, text) => text && list.at(-1) !== text && list.push(text)
  new MutationObserver(() => {
    note(seen.cart, textOf('output'))
    note(seen.prices, textOf('main button'))
  }).observe(document, { subtree: true, childList: true, characterData: true })
  const onFrame = () => {
    if (textOf('main button')) note(seen.frames, `${textOf('main button')}, ${textOf('output')}`)
    requestAnimationFrame(onFrame)
  }
  onFrame()
}

const seenIn = (page) => page.evaluate(() => globalThis.seen)
const expectText = (page, selector, text) =>
  expect.poll(() => page.textContent(selector)).toBe(text)

const goTo = async (page, name) => {
  await page.getByRole('link', { name }).click()
  await page.waitForSelector(name === 'Search' ? 'main input' : 'main button')
}

/** Types a search, and gives its request, which waits for the test to answer it. */
const search = async (page, text) => {
  let request
  await page.route(`**/api/search?q=${text}`, (route) => (request = route))
  await page.fill('main input', text)
  await expect.poll(() => request).toBeDefined()
  return request
}

/** On a busy machine, an edit that is saved just after the page has loaded may never reach it. */
const untilEditsArrive = (page, path) =>
  expect
    .poll(
      async () => {
        if (await page.evaluate(() => 'editedAt' in globalThis)) return true
        await appendFile(path, `\nObject.assign(globalThis, { editedAt: ${Date.now()} })\n`)
        return false
      },
      { interval: 3000, timeout: 120_000 },
    )
    .toBe(true)

describeInChromium('the Next.js guide', (open) => {
  const project = projectForSuite(['next-guide'], {
    dependencies: pinned('next', 'react', 'react-dom'),
    devDependencies: { ...pinned('typescript', '@types/react'), '@types/node': '20.19.43' },
  })
  const file = (name) => join(project.folder, name)
  const publish = (version) => writeFile(file('version.txt'), String(version))

  /** Opens a route with one tea in the saved cart, and waits until the page has hydrated. */
  const visit = async (path, command = 'start') => {
    const address = await project.start(`next ${command} ${LOOPBACK}`)
    const { page, errors } = await open()
    page.setDefaultTimeout(120_000)
    await page.addInitScript(() => (localStorage.cart ??= '{"state":["Tea"],"version":0}'))
    await page.addInitScript(record)
    const response = await page.goto(address + path, { waitUntil: 'commit' })
    await page.getByText('Cart: $').waitFor()
    return { page, errors, response }
  }

  beforeAll(async () => {
    for (const block of blocksOf(readPage('docs/guides/nextjs.md'), 'ts', 'tsx'))
      await copyBlock(project.folder, block)
    await project.shell('npm install ./vendor/carafe-store.tgz ./vendor/carafe-store-react.tgz')
  })
  beforeEach(() => publish(2))

  describe('built', () => {
    beforeAll(() => project.shell('next build'))

    test("a full load has the route's newer data in the HTML, and never shows the old", async () => {
      const { page, errors, response } = await visit('/prices')
      expect((await response.text()).replaceAll('<!-- -->', '')).toContain('>Tea: $2<')
      await expectText(page, 'output', 'Cart: $2')
      expect((await seenIn(page)).prices).toEqual(['Tea: $2'])
      expect(errors).toEqual([])
    })

    test("one request's data does not reach the next", async () => {
      await publish(3)
      const { page } = await visit('/prices')
      await publish(2)
      await page.reload()
      await expectText(page, 'output', 'Cart: $2')
      expect((await seenIn(page)).prices).toEqual(['Tea: $2'])
    })

    test('the first frame of a navigation has the newer data, in the layout too', async () => {
      const { page, errors } = await visit('/')
      await expectText(page, 'output', 'Cart: $1')
      await goTo(page, 'Prices')
      await expect.poll(async () => (await seenIn(page)).frames).toEqual(['Tea: $2, Cart: $2'])
      expect((await seenIn(page)).prices).toEqual(['Tea: $2'])
      expect(errors).toEqual([])
    })

    test('a refresh brings newer data, and Back does not bring the old', async () => {
      const { page, errors } = await visit('/prices')
      await goTo(page, 'Search')
      await publish(3)
      await goTo(page, 'Prices')
      await page.goBack()
      await page.waitForSelector('main input')
      await page.goBack()
      await expectText(page, 'main button', 'Tea: $3')

      await publish(4)
      await page.evaluate(() => globalThis.next.router.refresh())
      await expectText(page, 'output', 'Cart: $4')
      expect((await seenIn(page)).prices).toEqual(['Tea: $2', 'Tea: $3', 'Tea: $4'])
      expect(errors).toEqual([])
    })

    test('a section that is streamed after the store has changed hydrates with the newer data', async () => {
      const { page, errors } = await visit('/late')
      await expectText(page, 'main', 'Waiting')
      await writeFile(file('go.txt'), '')
      await page.click('main button')
      await expectText(page, 'output', 'Cart: $4')
      expect((await seenIn(page)).prices).toEqual(['Tea: $2'])
      expect(errors).toEqual([])
    })

    test('the cart is saved, and is "not loaded yet" rather than empty until it is back', async () => {
      const { page, errors } = await visit('/prices')
      await page.click('main button')
      await expectText(page, 'output', 'Cart: $4')
      await page.reload()
      await expectText(page, 'output', 'Cart: $4')
      expect((await seenIn(page)).cart).toEqual(['Loading your cart', 'Cart: $4'])
      expect(errors).toEqual([])
    })

    test('a search shows that it is loading, that it failed, and what it found', async () => {
      const { page } = await visit('/')
      const refused = await search(page, 'x')
      await expectText(page, 'main', 'Searching')
      await refused.fulfill({ status: 500 })
      await expectText(page, 'main', 'The search failed')
      await (await search(page, 't')).fulfill({ json: ['Tea'] })
      await expectText(page, 'main', 'Found: Tea')
    })

    test('a search from before a remount is aborted by the next, and shows no failure', async () => {
      const { page, errors } = await visit('/')
      const slow = await search(page, 'slow')
      await goTo(page, 'Prices')
      await goTo(page, 'Search')
      const quick = await search(page, 'quick')
      await expect.poll(() => slow.request().failure()?.errorText).toBe('net::ERR_ABORTED')
      expect(await page.textContent('main')).toBe('Searching')
      await quick.fulfill({ json: ['Quick'] })
      await expectText(page, 'main', 'Found: Quick')
      expect(errors).toEqual([])
    })
  })

  test('in development, unsaved state survives edits, and the cart is still saved', async () => {
    const { page, errors } = await visit('/', 'dev')
    await (await search(page, 't')).fulfill({ json: ['Tea'] })
    await expectText(page, 'main', 'Found: Tea')

    await untilEditsArrive(page, file('app/page.tsx'))
    await edit(file('app/page.tsx'), 'Found:', 'Got:')
    await expectText(page, 'main', 'Got: Tea')
    await edit(file('app/layout.tsx'), '>Search<', '>Find<')
    await expectText(page, 'header a', 'Find')
    for (const name of ['shop-provider.tsx', 'contexts.ts', 'shop.ts']) {
      await appendFile(file(`app/${name}`), `\nObject.assign(globalThis, { '${name}': true })\n`)
      await page.waitForFunction((name) => name in globalThis, name)
    }

    await goTo(page, 'Prices')
    await page.click('main button')
    await expectText(page, 'output', 'Cart: $4')
    expect(await page.evaluate(() => JSON.parse(localStorage.cart).state)).toEqual(['Tea', 'Tea'])
    await page.goBack()
    await expectText(page, 'main', 'Got: Tea')
    expect(errors).toEqual([])
  })
})
