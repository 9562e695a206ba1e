import axe from 'axe-core'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'

const NARROW = { width: 320, height: 640 }

const violationsOf = async (page: Page): Promise<string[]> => {
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target.join(' ')}: ${failureSummary}`),
  )
}

const scrollsSideways = (page: Page): Promise<boolean> =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth)

/**
 * Checks the page as it stands against axe-core's default rules, in the light and the dark colour
 * scheme, and checks that it fits a screen 320 pixels wide. Motion is reduced meanwhile, so that no
 * colour is measured in the middle of a transition.
 */
export const expectAccessible = async (page: Page): Promise<void> => {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(axe.source)
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    expect(await violationsOf(page), `violations in the ${colorScheme} scheme`).toEqual([])
  }
  await page.emulateMedia({ colorScheme: null, reducedMotion: null })

  const viewport = page.viewportSize()!
  await page.setViewportSize(NARROW)
  expect(await scrollsSideways(page), 'scrolls sideways on a narrow screen').toBe(false)
  await page.setViewportSize(viewport)
}
