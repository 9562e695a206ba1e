import { createServer } from 'node:http'
import { afterAll, beforeAll } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import { describeInFirefox } from '../support/firefox.ts'

/** The same suite in both browsers. It gets `open`, and the browser's name. */
export const describeInBrowsers = (title, suite) => {
  describeInChromium(`${title} in Chromium`, (open) => suite(open, 'Chromium'))
  describeInFirefox(`${title} in Firefox`, (open) => suite(open, 'Firefox'))
}

/** Serves a page that runs the script, after the markup. Gives a function that makes its address. */
export const servePage = (script, markup = '') => {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/page.js'
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(
      isScript ? script : `<!doctype html><body>${markup}<script src="/page.js"></script>`,
    )
  })
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  afterAll(() => void server.close().closeAllConnections())
  return (query = '') => `http://127.0.0.1:${server.address().port}/?${query}`
}
