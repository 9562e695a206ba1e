import { bundle } from '../bundle.ts'
import { servePage } from '../harness/browsers.ts'

const script = await bundle('database-page.ts')

const clearSiteData = ({ url }, response) =>
  url === '/sign-out' && response.writeHead(200, { 'clear-site-data': '"storage"' }).end()

/** Serves `fixtures/database-page.ts` for the current test. `open` gives a tab that has loaded. */
export const serveApp = async (browser) => {
  const address = await servePage(script, { intercept: clearSiteData })
  const open = async (query) => {
    const tab = await browser.open(address(query))
    await tab.evaluate('saved.ready')
    return tab
  }
  return { address, open }
}

export const ITEMS = 'saved.ready.then(items.read)'

/** Adds an item, and waits until it is stored. */
export const save = (tab, item) => tab.evaluate(`add("${item}"); saved.flush()`)

/** Everything in the app's database, as text. */
export const storedText = (tab) => tab.evaluate('disk.records("carafe:app").then(JSON.stringify)')
