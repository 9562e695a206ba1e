import { beforeAll, describe, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import { bundle, FRAMEWORKS } from './bundle.ts'

describeInChromium(
  'the parent of a section that has yet to hydrate reads a persisted value',
  (open) => {
    describe.each(FRAMEWORKS.filter(({ layer }) => layer === 'react'))('$name', (framework) => {
      let script
      beforeAll(async () => {
        script = await bundle(new URL('fixtures/themed.ts', import.meta.url), framework)
      })

      const start = async (options) => {
        const { page, errors } = await open()
        await page.addScriptTag({ content: script })
        await page.evaluate((given) => window.start(given), options)
        await page.waitForFunction('window.isShellHydrated')
        const themes = () =>
          page.$eval('main', (main) => [
            main.className,
            ...[...main.querySelectorAll('b, p')].map((one) => one.textContent),
          ])
        return { page, errors, themes }
      }

      test.each([
        ['the concurrent hooks', { entry: 'concurrent' }, 'light'],
        [
          'the concurrent hooks and the section as children',
          { entry: 'concurrent', takesChildren: true },
          'dark',
        ],
        [
          'the ordinary hooks and the section as children',
          { entry: 'ordinary', takesChildren: true },
          'dark',
        ],
      ])(
        "with %s, the server's HTML stays and the shell takes clicks",
        async (_, options, meanwhile) => {
          const { page, errors, themes } = await start(options)
          await page.click('button')
          await expect.poll(() => page.textContent('button')).toBe('1')
          await expect.poll(themes).toEqual([meanwhile, meanwhile, 'light'])

          await page.evaluate('loadLateCode()')
          await expect.poll(themes).toEqual(['dark', 'dark', 'dark'])
          expect(await page.evaluate('serverSection.isConnected')).toBe(true)
          expect(errors).toEqual([])
        },
      )

      test('a change of that value does not wait for the section', async () => {
        const { page, themes } = await start({ entry: 'concurrent' })
        await page.evaluate("setTheme('blue')")
        await expect.poll(themes).toEqual(['blue', 'blue'])
      })
    })
  },
)
