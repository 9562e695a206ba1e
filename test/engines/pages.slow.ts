import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { describeInBrowsers, servePage } from './browsers.ts'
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
const plain = servePage(script)
const withElement = servePage(script, '<section id="process"></section>')

describeInBrowsers('the built packages', (open, browser) => {
  const expectToPass = async (suite, address) => {
    const { page, errors } = await open(address())
    expectAllToHold(await page.evaluate(`runSuite('${suite}')`))
    expect(errors).toEqual([])
  }

  test('conform', () => expectToPass('features', plain))

  test('render with each adapter', () => expectToPass('adapters', plain))

  test('render where `process` is an element', () => expectToPass('adapters', withElement))

  // Firefox has none.
  if (browser === 'Chromium')
    test("work with the browser's own Observable", () => expectToPass('observable', plain))
})
