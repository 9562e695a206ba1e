import { execFileSync } from 'node:child_process'
import { beforeAll, describe, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import { bundle, FRAMEWORKS } from './bundle.ts'

describeInChromium('a page whose state changes before it hydrates', (open) => {
  describe.each(FRAMEWORKS)('$name', (framework) => {
    let server, client
    beforeAll(async () => {
      const entry = new URL(`fixtures/${framework.layer}-pages.ts`, import.meta.url)
      server = await bundle(entry, framework, 'node')
      client = await bundle(entry, framework)
    })

    test.each([
      [
        'a table, sent with tableSerializer',
        'table',
        ['</script>', 'Bob', 'Zoe', '3'],
        ['</script>', 'Ada', 'Cy', 'Zoe', '4'],
      ],
      [
        'a pending guess that can be undone',
        'edited',
        ['{"name":"Ada"}', '{"name":"Ada"}', '"Ada"', '"Ada"', '[]', 'false', 'Ada'],
        ['{"name":"Ada"}', '{"name":"Amy"}', '"Amy"', '"Amy"', '[null]', 'true', 'Amy'],
      ],
    ])('hydrates with no mismatch and catches up: %s', async (_, name, before, after) => {
      const choice = `globalThis.pageName = '${name}';`
      const { page, errors } = await open()
      const lines = () => page.locator('li, b').allTextContents()
      await page.setContent(
        execFileSync(process.execPath, ['--input-type=commonjs'], {
          input: choice + server,
          encoding: 'utf8',
        }),
      )
      expect(await lines()).toEqual(before)
      const first = await page.$('li')

      await page.addScriptTag({ content: choice + client })
      await expect.poll(lines).toEqual(after)
      expect(await first.evaluate((line) => line.isConnected)).toBe(true)
      expect(
        await page.$$eval('[title]', (all) => all.every((line) => line.title === line.textContent)),
      ).toBe(true)
      expect(errors).toEqual([])
    })
  })
})
