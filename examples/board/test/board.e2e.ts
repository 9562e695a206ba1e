// The suites share one build and one browser.
import { describe, expect, onTestFinished, vi } from 'vitest'
import { describeInChromium } from '../../../test/support/browser.ts'
import { buildForSuite } from '../../../test/support/example.ts'
import { conflicts } from './browser/conflicts.ts'
import { editing } from './browser/editing.ts'
import { keyboard } from './browser/keyboard.ts'
import { network } from './browser/network.ts'
import { phone } from './browser/phone.ts'
import { session } from './browser/session.ts'
import { PATIENCE, windowOf } from './support/page.ts'
import { proxyTo } from './support/proxy.ts'
import { clientOf, temporaryFile } from './support/server.ts'

/** Chromium logs each request that is refused or broken, the service worker's own too. */
const BROKEN_REQUEST = /^Failed to load|^EventSource|when fetching the script/

describeInChromium('The board', (open) => {
  const example = buildForSuite('board')

  /** Starts a server on a new file. */
  const serve = async (cards = 60) => {
    vi.stubEnv('CARDS', String(cards)).stubEnv('BOARD_FILE', temporaryFile())
    const address = await example().serve().finally(vi.unstubAllEnvs)

    /** Opens the board in a profile of its own, behind a proxy of its own. */
    const user = async ({ prepare, ...options } = {}) => {
      const proxy = await proxyTo(address)
      const { page, context } = await open(undefined, { serviceWorkers: 'block', ...options })
      context.setDefaultTimeout(PATIENCE)
      const errors = []
      context.on('weberror', (event) => errors.push(event.error().stack))
      context.on('console', (message) => {
        const isError = message.type() === 'error' && message.page()
        if (isError && !BROKEN_REQUEST.test(message.text())) errors.push(message.text())
      })
      onTestFinished(() => expect(errors).toEqual([]))

      const enter = async (page, status = 'All saved') => {
        await page.goto(proxy.url)
        const window = windowOf(page)
        await window.expectStatus(status)
        await window.column('Backlog').waitFor()
        const newTab = async (status) => enter(await context.newPage(), status)
        return { ...window, context, proxy, newTab }
      }
      await prepare?.(page, proxy)
      return enter(page)
    }
    // The server may close an idle connection just as it is used again, so none is kept.
    return { address, user, ...clientOf(`${address}api/`, { connection: 'close' }) }
  }

  const suites = { editing, keyboard, conflicts, network, session, phone }
  for (const [name, suite] of Object.entries(suites)) {
    describe(name, { timeout: 300_000 }, () => suite(serve))
  }
})
