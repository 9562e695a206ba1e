import type { Browser, Page } from 'playwright-core'
import { launchChromium } from '../../test/support/chromium.ts'
import type { Figures } from './method/cases.ts'
import type { Order } from './page/play.ts'

export const launch = async (): Promise<Browser> => {
  const flags = ['--js-flags=--expose-gc', '--enable-precise-memory-info']
  const browser = await launchChromium(flags)
  // A tab is much quicker to open than a window, so a blank one keeps the window open.
  await (await browser.newContext()).newPage()
  return browser
}

/** A fresh page, in a process of its own, with the script loaded and nothing run. */
export const open = async (browser: Browser, script: string): Promise<Page> => {
  const page = await browser.contexts()[0]!.newPage()
  await page.route('**/page.js', (route) =>
    route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: script }),
  )
  await page.route('**/index.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      // An isolated page gets a precise clock.
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
      // Hidden, because layout and paint cost the same for every library.
      body: '<main hidden></main><script type="module" src="page.js"></script>',
    }),
  )
  // Both requests are answered above, so no server is involved.
  await page.goto('http://localhost/index.html')
  return page
}

declare const playPage: (order: Order) => Promise<Figures>

export const playIn = (page: Page, order: Order): Promise<Figures> =>
  page.evaluate((order) => playPage(order), order)
