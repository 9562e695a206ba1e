import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest'
import { makeFolder, remove } from '../../packaging/project.ts'
import { startChromium } from '../../support/chromium.ts'
import { startFirefox } from '../../support/firefox.ts'
import { signal } from '../../support/programs.ts'
import { startWebKit } from '../../support/webkit.ts'
import { closeInChromium } from './devtools.ts'
import { BLANK_PAGE, sendPage, serve } from './serve.ts'
import { controlTab } from './tab.ts'

const STARTERS = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit }

/**
 * The process that runs a tab. No browser tells a page that, so the page takes much memory, and the
 * process that grows by as much is the one.
 */
const processOf = async (tab, program) => {
  const before = new Map(program.processes().map(({ pid, kilobytes }) => [pid, kilobytes]))
  await tab.evaluate('void (window.ballast = new Uint8Array(2e8).fill(1))')
  const growth = ({ pid, kilobytes }) => kilobytes - (before.get(pid) ?? kilobytes)
  return program.processes().sort((a, b) => growth(b) - growth(a))[0].pid
}

/**
 * A browser as users run it, with a profile on disk and no driver, since drivers turn off the
 * back-forward cache or keep storage in memory. A first tab stays open, and opens the others.
 */
const browserOf = (name) => {
  const tabs = new Set()
  let blank, home, program

  const launch = async () => {
    // Firefox keeps a new tab in its opener's process if they are of one site, so it starts on a file.
    const file = join(browser.profile, 'home.html')
    await writeFile(file, BLANK_PAGE)
    const first = name === 'Firefox' ? `${pathToFileURL(file)}?` : browser.elsewhere()
    home = await controlTab(first, async (url) => {
      program = await STARTERS[name](browser.profile, url)
    })
  }

  const kill = async () => {
    await program?.kill()
    for (const tab of [home, ...tabs]) tab?.release()
    tabs.clear()
  }

  beforeAll(async () => {
    browser.profile = await makeFolder()
    blank = await serve(sendPage)
    await launch()
  })
  afterAll(async () => {
    await kill()
    blank.close()
    await remove(browser.profile)
  })

  const browser = {
    name,
    profile: '',
    processes: () => program.processes(),

    /** The address of an empty page on another origin. */
    elsewhere: () => `${blank.origin}/?`,

    /** Opens a tab for the current test, which fails if the tab leaves an error behind. */
    open: async (url) => {
      const tab = await controlTab(
        url,
        (address) => home.evaluate(`void open("${address}", "_blank", "noopener")`),
        name === 'Chromium' && ((ending) => closeInChromium(browser.profile, ending)),
      )
      tabs.add(tab)
      onTestFinished(async () => {
        await tab.close().finally(tab.release)
        tabs.delete(tab)
        expect(tab.errors).toEqual([])
      })
      return tab
    },

    /** Stops a tab's process, as a phone does in the background. Gives the function that wakes it. */
    freeze: async (tab) => {
      const pid = await processOf(tab, program)
      const wake = () => signal(pid, 'SIGCONT')
      signal(pid, 'SIGSTOP')
      onTestFinished(wake)
      return wake
    },

    /** Sends a tab into a loop that never ends, as a faulty script would. */
    hang: async (tab) => {
      const pid = await processOf(tab, program)
      onTestFinished(() => (tab.release(), signal(pid, 'SIGKILL')))
      await tab.hang()
    },

    /** Runs an effect that cuts every tab's connections, and waits until they are back. */
    reconnectAfter: (effect) =>
      Promise.all([...[home, ...tabs].map((tab) => tab.nextConnection()), effect()]),

    /** Kills all the browser's processes, and starts it again on the same profile. */
    killAndRestart: async () => {
      await kill()
      await launch()
    },
  }
  return browser
}

/** The same suite in Chromium, Firefox and WebKit. Its tests share one browser. */
export const describeInBrowsers = (title, suite) => {
  for (const name of Object.keys(STARTERS))
    describe(`${title} in ${name}`, () => suite(browserOf(name)))
}

/**
 * Serves a page for the current test, on an origin of its own. Gives a function that makes its
 * address. `intercept` may answer a request itself, and then returns true.
 */
export const servePage = async (script, { markup, intercept } = {}) => {
  const { origin, close } = await serve(
    (request, response) =>
      intercept?.(request, response) || sendPage(request, response, script, markup),
  )
  onTestFinished(close)
  return (query = '') => `${origin}/?${query}`
}
