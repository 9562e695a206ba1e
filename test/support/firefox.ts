import { existsSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest'
import { findProgram, start } from './programs.ts'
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

const PREFERENCES = {
  // It makes no requests of its own.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  // It shows the page that it is given and nothing else, after a crash too.
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.sessionstore.resume_from_crash': false,
  'toolkit.startup.max_resumed_crashes': -1,
  // Pages open and close tabs, and those in the background keep their pace.
  'dom.disable_open_during_load': false,
  'dom.allow_scripts_to_close_windows': true,
  'dom.min_background_timeout_value': 4,
  'dom.min_background_timeout_value_without_budget_throttling': 4,
  'dom.timeout.enable_budget_timer_throttling': false,
  'dom.ipc.processPriorityManager.enabled': false,
  'dom.max_script_run_time': 0,
  // Each tab has a process of its own, so that one can be frozen.
  'dom.ipc.processCount.webIsolated': 16,
  // A process that ends with its last tab may lose what `pagehide` wrote, which no page can help.
  'dom.ipc.processReuse.unusedGraceMs': 60_000,
  'dom.abort_script_on_child_shutdown': false,
  // In kilobytes, for all sites together: small enough for a test to fill.
  'dom.quotaManager.temporaryStorage.fixedLimit': 200_000,
}

/** Starts a headless Firefox on a profile and a page, with no driver. It looks up no host. */
export const startFirefox = async (profile, url) => {
  const program = findProgram(process.env.FIREFOX_PATH, ['firefox-esr', 'firefox'])
  if (!program) {
    throw new Error(
      'No Firefox was found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH.',
    )
  }
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  await writeFile(join(profile, 'user.js'), lines.join('\n'))
  return start(program, ['--headless', '--no-remote', '--profile', profile, url], {
    MOZ_CRASHREPORTER_DISABLE: '1',
  })
}
