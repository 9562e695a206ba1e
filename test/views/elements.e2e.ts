import { beforeAll, describe, expect, test } from 'vitest'
import { bundle, FRAMEWORKS } from '../server/bundle.ts'
import { describeInChromium } from '../support/browser.ts'

const NESTED = `
  <x-scope title="inner">
    <x-badge></x-badge>
    <x-scope title="innermost"><b><x-badge></x-badge></b></x-scope>
  </x-scope>
  <x-badge></x-badge>`

describeInChromium('vanilla views', (open) => {
  let script
  beforeAll(async () => {
    script = await bundle(new URL('fixtures/elements.ts', import.meta.url), FRAMEWORKS[0])
  })

  const start = async () => {
    const { page, errors } = await open()
    await page.addScriptTag({ content: script })
    const call = (name, argument) =>
      page.evaluate(([name, argument]) => window[name](argument), [name, argument])
    return { page, errors, call }
  }

  describe.each(['on itself', 'around a slot', 'on itself, with a closed shadow root'])(
    'a custom element that provides %s',
    (way) => {
      test.each([
        ['it is painted', ['defineScope', 'defineBadge', 'paintInOuterView']],
        ['it is defined later', ['paintInOuterView', 'defineScope', 'defineBadge']],
        [
          'a consumer that waits for it is defined first',
          ['paintInOuterView', 'definePatientBadge', 'defineScope'],
        ],
      ])('is the nearest provider for what it shows, when %s', async (_, steps) => {
        const { errors, call } = await start()
        for (const step of steps) await call(step, step === 'defineScope' ? way : NESTED)
        await expect.poll(() => call('badges')).toEqual(['inner', 'innermost', 'outer'])
        expect(errors).toEqual([])
      })
    },
  )

  test.each([
    ['that cannot take the focus', false],
    ['that takes the focus, in a browser with no moveBefore,', true],
  ])('a row %s keeps the pointer while it is dragged to the end', async (_, takesFocus) => {
    const { page, errors, call } = await start()
    if (takesFocus) await page.evaluate(() => delete Element.prototype.moveBefore)
    await call('showDraggable', { takesFocus })
    await page.mouse.move(100, 25)
    await page.mouse.down()
    for (const y of [30, 75, 125, 175]) await page.mouse.move(100, y)
    await page.mouse.up()
    expect(await page.locator('li').allTextContents()).toEqual([...'bcda'])
    expect(errors).toEqual([])
  })

  test('moved rows keep their scroll positions', async () => {
    const { page } = await start()
    const positions = await page.evaluate(() => {
      const update = window.showScrolling()
      const rows = () => [...document.querySelectorAll('div')]
      rows().forEach((row, index) => (row.scrollTop = 10 * (index + 1)))
      update([...'dcba'])
      return rows().map((row) => row.id + row.scrollTop)
    })
    expect(positions).toEqual(['d40', 'c30', 'b20', 'a10'])
  })
})
