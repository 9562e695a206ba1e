import { readFile } from 'node:fs/promises'
import { test } from 'vitest'
import { describeInBrowsers, servePage } from './harness/browsers.ts'
import { bundle } from './bundle.ts'
import { expectAllToHold } from './results.ts'

/** React and Redux need a bundler's NODE_ENV. Carafe's files stay as a page with no bundler gets them. */
const environmentForPeers = {
  name: 'environment-for-peers',
  setup: ({ onLoad }) =>
    onLoad({ filter: /node_modules.(react|react-dom|scheduler|redux)[\\/]/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('process.env.NODE_ENV', '"development"'),
    })),
}

const script = await bundle('page.ts', { plugins: [environmentForPeers] })

describeInBrowsers('the built packages', (browser) => {
  const expectToPass = async (suite, markup) => {
    const address = await servePage(script, { markup })
    const tab = await browser.open(address())
    expectAllToHold(await tab.evaluate(`runSuite('${suite}')`))
  }

  test('conform', () => expectToPass('features'))

  test('render with each adapter', () => expectToPass('adapters'))

  test('render where `process` is an element', () =>
    expectToPass('adapters', '<section id="process"></section>'))

  // The others have none.
  if (browser.name === 'Chromium')
    test("work with the browser's own Observable", () => expectToPass('observable'))
})
