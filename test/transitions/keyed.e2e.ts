import { expect, test } from 'vitest'
import { bundle, REACTS } from '../server/bundle.ts'
import { describeInChromium } from '../support/browser.ts'

describeInChromium("one transition changes a reader's key and that key's value", (open) => {
  test.each(REACTS)('both readers settle on the new value in $name', async (framework) => {
    const { page, errors } = await open()
    await page.addScriptTag({
      content: await bundle(new URL('fixtures/keyed.ts', import.meta.url), framework),
    })
    expect(`React ${await page.evaluate('version')}`).toContain(framework.name)
    await page.evaluate('changeBoth()')
    await expect.poll(() => page.locator('i').allTextContents()).toEqual(['1', '1'])
    expect(errors).toEqual([])
  })
})
