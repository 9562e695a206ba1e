import { bundle } from '../bundle.ts'
import { servePage } from '../harness/browsers.ts'
import { eventually } from '../harness/expectations.ts'
import { createServer } from './server.ts'

const script = await bundle('outbox-page.ts')

export const HOUR = 3_600_000
export const TITLE = 'saved.ready.then(() => first().title)'
export const STATUS = 'todos.status.read()'

/** Serves `fixtures/outbox-page.ts` and its API for the current test. A try there may take an hour. */
export const serveApp = async (browser, mode = 'up') => {
  const server = Object.assign(createServer(), { mode })
  const address = await servePage(script, server)
  const open = async (query) => {
    const tab = await browser.open(address(query))
    await tab.evaluate('saved.ready')
    return tab
  }
  return { server, address, open }
}

/** Waits until no edit waits in any of the tabs. */
export const drained = (tabs) =>
  eventually(tabs, 'saved.ready.then(() => todos.waiting.read().size)', 0)

/** What the server logs for renames to these titles. */
export const renames = (...titles) => titles.map((title) => `ann PATCH first ${title}`)
