import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest'
import { tool } from './tools.ts'

const onPath = ['firefox-esr', 'firefox'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
)

/** Starts a headless Firefox, driven over WebDriver BiDi, that looks up no host. */
const launchFirefox = async () => {
  const { FIREFOX_PATH } = process.env
  const executablePath = (FIREFOX_PATH ? [FIREFOX_PATH] : onPath).find(existsSync)
  if (!executablePath) {
    throw new Error(
      'No Firefox was found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH.',
    )
  }
  const require = await tool('puppeteer-core')
  return require('puppeteer-core').launch({
    browser: 'firefox',
    executablePath,
    timeout: 120_000,
    extraPrefsFirefox: { 'network.dns.disabled': true, 'network.proxy.type': 0 },
  })
}

/**
 * As `describeInChromium`, with Puppeteer's pages: `goto`, `reload`, `evaluate`, `close` and
 * `context.newPage` are the same in both. Serve pages from 127.0.0.1.
 */
export const describeInFirefox = (title, suite) => {
  describe(title, () => {
    let browser
    beforeAll(async () => {
      browser = await launchFirefox()
    })
    afterAll(() => browser?.close())

    suite(async (url) => {
      const context = await browser.createBrowserContext()
      onTestFinished(() => context.close())
      const page = await context.newPage()
      const errors = []
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      if (url) await page.goto(url)
      return { page, context, errors }
    })
  })
}
