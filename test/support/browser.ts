import { afterAll, beforeAll, describe, onTestFinished } from 'vitest'
import { HOW_TO_GET_CHROMIUM, launchChromium, quickestChromiumPath } from './chromium.ts'

/**
 * A suite that needs Chromium. Without one it is passed over with a message, except under CI, where
 * it fails. The suite gets `open`, which gives a page in a fresh profile for the current test, and
 * the list of that page's uncaught errors and console errors.
 */
export const describeInChromium = (title, suite) => {
  const available = !!quickestChromiumPath || !!process.env.CI
  if (!available) process.stderr.write(`Skipping "${title}". ${HOW_TO_GET_CHROMIUM}\n`)

  describe.runIf(available)(title, () => {
    let browser
    beforeAll(async () => {
      browser = await launchChromium()
    })
    afterAll(() => browser?.close())

    suite(async (url, options = {}) => {
      const context = await browser.newContext(options)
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
