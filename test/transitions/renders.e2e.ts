import { beforeAll, describe, expect, test } from 'vitest'
import { bundle, REACTS } from '../server/bundle.ts'
import { describeInChromium } from '../support/browser.ts'

// These are the costs that docs/reference/concurrent.md states.
describeInChromium('renders among 1,000 rows', (open) => {
  describe.each(REACTS)('$name', (framework) => {
    let script
    beforeAll(async () => {
      script = await bundle(new URL('fixtures/rows.ts', import.meta.url), framework)
    })

    test.each([
      ['100 urgent updates', 'urgent', 100, 100],
      ['100 transitions', 'transitions', 100, 100],
      ['100 urgent updates behind a suspended transition', 'behind', 101, 101],
      ['an urgent update that changes the old screen alone', 'unforeseen', 2, 1002],
    ])('%s: as few as the docs say', async (_, scenario, ordinary, concurrent) => {
      const { page, errors } = await open()
      await page.addScriptTag({ content: script })
      const count = (entry) =>
        page.evaluate((given) => window.countRenders(...given), [entry, scenario])
      expect([await count('ordinary'), await count('concurrent')]).toEqual([ordinary, concurrent])
      expect(errors).toEqual([])
    })
  })
})
