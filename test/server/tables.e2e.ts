import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import { bundle, FRAMEWORKS } from './bundle.ts'

describeInChromium('a table that a server renders, and sends with tableSerializer', (open) => {
  test.each(FRAMEWORKS)(
    'hydrates in $name though it has changed, and catches up',
    async (framework) => {
      const entry = new URL(`fixtures/${framework.layer}-tables.ts`, import.meta.url)
      const input = await bundle(entry, framework, 'node')
      const { page, errors } = await open()
      const rows = () => page.locator('li, b').allTextContents()

      await page.setContent(
        execFileSync(process.execPath, ['--input-type=commonjs'], { input, encoding: 'utf8' }),
      )
      expect(await rows()).toEqual(['</script>', 'Bob', 'Zoe', '3'])
      const zoe = await page.$('text=Zoe')

      await page.addScriptTag({ content: await bundle(entry, framework) })
      await expect.poll(rows).toEqual(['</script>', 'Ada', 'Cy', 'Zoe', '4'])
      expect(await zoe.evaluate((row) => row.isConnected && row.textContent)).toBe('Zoe')
      expect(errors).toEqual([])
    },
  )
})
