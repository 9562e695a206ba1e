import { build } from 'esbuild'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeInChromium } from '../../../../test/support/browser.ts'

const home = join(import.meta.dirname, '../../../store-react')

const SHARED = `
  import { at, create } from '@carafe/store'
  import { persist, remember } from '@carafe/store/persist'
  import { useState } from '@carafe/store-react'
  import { createElement } from 'react'

  const open = (save, onError) => {
    const theme = at(create(() => ({ theme: 'light' }))(), 'theme')
    save(theme, { key: 'theme', onError })()
    return { theme, page: createElement(() => createElement('p', null, useState(theme))) }
  }`

const SERVER = `${SHARED}
  import { renderToString } from 'react-dom/server'
  export const render = () => renderToString(open(remember).page)`

const CLIENT = `${SHARED}
  import { hydrateRoot } from 'react-dom/client'
  window.failures = []
  const save = location.search === '?persist' ? persist : remember
  const { theme, page } = open(save, (error) => failures.push(error.name))
  window.choose = (name) => theme.apply(() => name)()
  window.sent = document.querySelector('p')
  hydrateRoot(document.querySelector('main'), page)`

const bundle = async (contents, options) => {
  const stdin = { contents, resolveDir: home }
  return (await build({ stdin, bundle: true, write: false, ...options })).outputFiles[0].text
}

const expectTheme = (page, theme) => expect.poll(() => page.textContent('p')).toBe(theme)

describeInChromium('remember in a browser', (open) => {
  let server, url
  beforeAll(async () => {
    const module = { exports: {} }
    const code = await bundle(SERVER, { platform: 'node' })
    Function('module', 'require', code)(module, createRequire(import.meta.url))
    const client = await bundle(CLIENT)
    server = createServer((request, response) => {
      if (request.url === '/app.js') return response.end(client)
      response.setHeader('content-type', 'text/html')
      // A sandboxed page has no origin, so merely touching localStorage throws.
      if (request.url === '/?sandbox') {
        response.setHeader('content-security-policy', 'sandbox allow-scripts')
      }
      response.end(`<main>${module.exports.render()}</main><script src="/app.js"></script>`)
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    url = `http://127.0.0.1:${server.address().port}/`
  })
  afterAll(() => server?.close())

  test("a page hydrates the server's markup, and then shows the saved value", async () => {
    const { page, errors } = await open(url)
    await page.evaluate('choose("dark")')
    expect(await (await page.reload()).text()).toContain('<p>light</p>')
    await expectTheme(page, 'dark')
    expect(await page.evaluate('sent.isConnected')).toBe(true)
    expect(errors).toEqual([])
  })

  test.each([
    ['remember', ''],
    ['persist', '?persist'],
  ])('it follows a tab of %s, which follows it', async (_, query) => {
    const { page, context, errors } = await open(url)
    const other = await context.newPage()
    await other.goto(url + query)
    await page.evaluate('choose("dark")')
    await expectTheme(other, 'dark')
    await other.evaluate('choose("blue")')
    await expectTheme(page, 'blue')
    expect(await page.evaluate('failures')).toEqual([])
    expect(await other.evaluate('failures')).toEqual([])
    expect(errors).toEqual([])
  })

  test('where localStorage is denied, onError hears and the store works', async () => {
    const { page } = await open(url + '?sandbox')
    expect(await page.evaluate('failures')).toEqual(['SecurityError'])
    await page.evaluate('choose("dark")')
    await expectTheme(page, 'dark')
  })
})
