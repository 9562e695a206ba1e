import { beforeAll, describe, expect, test } from 'vitest'
import { bundle, REACTS } from '../server/bundle.ts'
import { describeInChromium } from '../support/browser.ts'

describeInChromium('50 readers that each take 10 ms to render', (open) => {
  describe.each(REACTS)('$name', (framework) => {
    let script
    beforeAll(async () => {
      script = await bundle(new URL('fixtures/page.ts', import.meta.url), framework)
    })

    const start = async (options = {}) => {
      const { page, errors } = await open()
      await page.addScriptTag({ content: script })
      expect(await page.evaluate('parseInt(version)')).toBe(framework.major)
      await page.evaluate((given) => window.mount(given), options)
      const log = (name) => page.evaluate(`log.${name}`)

      /** Clicks from inside the page, each time in a task of its own while readers are rendering. */
      const clickMidRender = (...names) =>
        page.evaluate(async ([first, ...rest]) => {
          const click = (name) =>
            [...document.querySelectorAll('button')].find((b) => b.textContent === name).click()
          click(first)
          for (const name of rest) {
            do await new Promise((resolve) => setTimeout(resolve))
            while (!window.log.rendersSinceCommit)
            click(name)
          }
        }, names)

      const settle = async (count) => {
        await expect
          .poll(() => page.locator('.count').allTextContents(), { timeout: 60_000 })
          .toEqual(Array(50).fill(String(count)))
        await page.locator('nav[aria-busy=false]').waitFor()
        expect(errors).toEqual([])
      }
      const screens = async () =>
        (await log('commits')).map(String).filter((text, index, all) => text !== all[index - 1])
      return {
        page,
        log,
        clickMidRender,
        settle,
        screens,
        click: (name) => page.click(`text="${name}"`),
      }
    }

    describe.each([
      ['useTransition', false],
      ['useDeferredValue', true],
    ])('with %s, while a timer updates the store', (_, deferred) => {
      test.each([
        ['update', true, 'increment', 5],
        ['mount', false, 'show', 4],
      ])('no commit shows two states on %s', async (_, shown, button, last) => {
        const { page, log, clickMidRender, settle } = await start({ deferred, shown })
        await page.evaluate('interrupt(3)')
        await clickMidRender(button)
        await settle(last)
        const commits = await log('commits')
        expect(commits.at(-1)).toEqual([String(last)])
        expect(commits.filter((counts) => counts.length > 1)).toEqual([])
      })
    })

    test('readers that read the store directly do show two states in that way', async () => {
      const { page, log, clickMidRender } = await start({ entry: 'naive', shown: false })
      await page.evaluate('interrupt(1)')
      await clickMidRender('show')
      await expect.poll(() => log('commits[0]')).toEqual(['1', '2'])
    })

    test('a click is handled while a transition is still rendering', async () => {
      const { log, clickMidRender, settle } = await start()
      await clickMidRender('increment', 'note')
      await settle(2)
      const [{ rendered, screen }] = await log('clicks')
      expect(screen).toEqual(['1'])
      expect(rendered).toBeGreaterThan(0)
      expect(rendered).toBeLessThan(50)
    })

    test('two pending increments and an urgent doubling show 1, then 2, then 6', async () => {
      const { clickMidRender, settle, screens } = await start()
      await clickMidRender('increment', 'increment', 'double')
      await settle(6)
      expect(await screens()).toEqual(['1', '2', '6'])
    })

    test('a transition that suspends keeps the old screen', async () => {
      const { page, log, click, settle } = await start()
      await click('shop')
      await page.locator('nav[aria-busy=true]').waitFor()
      await click('double')
      await expect.poll(() => log('commits.at(-1)')).toEqual(['2'])
      expect(await page.innerText('main')).toMatch(/^home/)
      await page.evaluate('load()')
      await settle(2)
      expect(await page.innerText('main')).toMatch(/^shop/)
      expect(await log('texts')).not.toContain('Loading')
    })

    test('the ordinary hooks show the fallback for that same transition', async () => {
      const { page, click } = await start({ entry: 'ordinary' })
      await click('shop')
      await expect.poll(() => page.innerText('main')).toBe('Loading')
    })

    test("at, focus and transaction take part, and views end on the store's own objects", async () => {
      const { page, log, click, settle } = await start()
      await click('shop')
      await click('visit')
      await expect.poll(() => page.innerText('main')).toBe('home visits:10 tags:fast')
      await page.evaluate('load()')
      await settle(1)
      expect([...new Set(await log('texts'))]).toEqual([
        'home visits:0 tags:',
        'home visits:10 tags:fast',
        'shop visits:11 tags:slow,fast',
      ])
      expect(await page.evaluate('log.held === store.read()')).toBe(true)
    })
  })
})
