import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { expectAccessible } from '../../../test/support/accessibility.ts'
import { describeInChromium } from '../../../test/support/browser.ts'
import { buildSite } from './site.ts'

const button = (page, name) => page.getByRole('button', { name })
const heading = (page, name) => page.getByRole('heading', { name, exact: true })
const expectTheme = (page, theme) =>
  expect.poll(() => page.getAttribute('html', 'data-theme')).toBe(theme)

/** React marks the elements that it has hydrated. A click before that would be lost. */
const hydrated = (page, selector) =>
  page.waitForFunction(
    (query) =>
      Object.keys(document.querySelector(query) ?? {}).some((key) => key.startsWith('__react')),
    selector,
    { polling: 20 },
  )

describeInChromium('the server rendering example', (open) => {
  describe.each([
    ['as written', false],
    ['after React Compiler', true],
  ])('%s', (_, compiler) => {
    let site
    beforeAll(async () => {
      site = await buildSite(compiler)
      expect(site.compiled.includes('app.tsx')).toBe(compiler)
    })
    afterAll(() => site?.remove())

    test('interleaved requests stream their shells first, and show only their own data', async () => {
      const { address, hold, held, release } = await site.serve()
      hold()
      const visits = []
      for (const name of ['Ada', 'Grace']) {
        const visit = await open()
        await visit.page.goto(`${address}/?name=${name}`, { waitUntil: 'commit' })
        await heading(visit.page, `Welcome, ${name}`).waitFor()
        await visit.page.getByText('Opening the cellar').waitFor()
        visits.push(visit)
      }
      const [ada, grace] = visits
      const releaseAda = held.shift()
      release()
      await heading(grace.page, 'Our red wines for Grace').waitFor()
      releaseAda()
      await heading(ada.page, 'Our red wines for Ada').waitFor()
      for (const { page } of visits) await hydrated(page, 'section')
      expect(await ada.page.content()).not.toContain('Grace')
      expect(await grace.page.content()).not.toContain('Ada')
      expect([...ada.errors, ...grace.errors]).toEqual([])
    })

    test('markup in the embedded state stays text', async () => {
      const name = '</script><img src=x><!--<script>\u2028"\\'
      const { address } = await site.serve()
      const { page, errors } = await open(`${address}/?name=${encodeURIComponent(name)}`)
      await hydrated(page, 'section')
      expect(await page.evaluate('serverState.visitor')).toBe(name)
      expect(await page.textContent('h1')).toBe(`Welcome, ${name}`)
      expect(await page.locator('img').count()).toBe(0)
      expect(errors).toEqual([])
    })

    test('a saved theme hydrates with no mismatch, and both themes are accessible', async () => {
      const { page, errors } = await open((await site.serve()).address)
      await hydrated(page, 'section')
      await expectAccessible(page)
      await button(page, 'Dark theme').click()
      await expectTheme(page, 'dark')

      expect(await (await page.reload()).text()).toContain('data-theme="light"')
      await hydrated(page, 'section')
      await expectTheme(page, 'dark')
      expect(await button(page, 'Dark theme').getAttribute('aria-pressed')).toBe('true')
      await expectAccessible(page)
      expect(errors).toEqual([])
    })

    test('the theme changes while the list is still streaming, and the stream still fills it', async () => {
      const { address, hold, release } = await site.serve()
      const { page, errors } = await open()
      // With the browser's own request left unanswered, only the stream can bring the list.
      await page.route('**/wines?*', () => {})
      hold()
      await page.goto(address, { waitUntil: 'commit' })
      await hydrated(page, 'header button')
      await button(page, 'Dark theme').click()
      await expectTheme(page, 'dark')
      release()
      await heading(page, 'Our red wines for stranger').waitFor()
      expect(errors).toEqual([])
    })

    test('a tab switch keeps the old list, under a new theme, until the new list is there', async () => {
      const { address, hold, release } = await site.serve()
      const { page, errors } = await open(address)
      await hydrated(page, 'section')
      hold()
      await button(page, 'white').click()
      await page.getByText('Fetching').waitFor()
      await button(page, 'Dark theme').click()
      await expectTheme(page, 'dark')
      expect(await page.getByText('Barolo').isVisible()).toBe(true)
      expect(await button(page, 'red').getAttribute('aria-pressed')).toBe('true')

      release()
      await page.getByText('Chablis').waitFor()
      expect(await button(page, 'white').getAttribute('aria-pressed')).toBe('true')
      await expectTheme(page, 'dark')
      expect(errors).toEqual([])
    })

    test('a list that fails to load says so, and the other tabs work on', async () => {
      const { page } = await open((await site.serve()).address)
      await hydrated(page, 'section')
      await page.route('**/wines?tab=white', (route) => route.abort())
      await button(page, 'white').click()
      await expect.poll(() => page.getByRole('alert').textContent()).toContain('did not load')
      await button(page, 'red').click()
      await page.getByText('Barolo').waitFor()
    })
  })

  test('npm start serves the page, and nothing that it does not know', async () => {
    const child = spawn('npm', ['start'], {
      cwd: new URL('..', import.meta.url),
      env: { ...process.env, NODE_ENV: undefined, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
      // A group of its own, so that npm and the server end together.
      detached: true,
    })
    onTestFinished(async () => {
      if (child.exitCode !== null) return
      process.kill(-child.pid)
      await once(child, 'exit')
    })
    let address
    for await (const line of createInterface(child.stdout)) {
      if ((address = /^Page: (\S+)/.exec(line)?.[1])) break
    }
    const { page, errors } = await open(address)
    await hydrated(page, 'section')
    await button(page, 'sparkling').click()
    await heading(page, 'Our sparkling wines for Ada').waitFor()
    expect(errors).toEqual([])
    for (const path of ['/wines?tab=blue', '/package.json']) {
      expect((await fetch(new URL(path, address))).status).toBe(404)
    }
  })
})
