import { expect, test } from 'vitest'
import { expectAccessible } from '../../../test/support/accessibility.ts'
import { describeInChromium } from '../../../test/support/browser.ts'
import { buildForSuite } from '../../../test/support/example.ts'
import {
  addElsewhere,
  expectNamesEverywhere,
  expectTextEverywhere,
  hasFocus,
  holdNextAnswer,
  orderSwitch,
  outageSwitch,
  reload,
  SEEDED,
  viewOf,
  VIEWS,
} from './page.ts'

const SORTED = ['Inès Duval', 'Jonas Berg', 'Kenji Sato', 'Maya Okafor']

/** Makes the function that opens the example on a fresh server, and waits for its first screen. */
const starter = (open, example) => async () => {
  const opened = await open(await example().serve())
  await expectNamesEverywhere(opened.page, SEEDED)
  return opened
}

/** What must hold whether or not the React view has been compiled. */
const mainJourneys = (start) => {
  test('a user added in any view shows in all three, as text', async () => {
    const { page, errors } = await start()
    const names = [...SEEDED]
    for (const name of VIEWS) {
      const view = viewOf(page, name)
      await view.add('<b>Zoë</b>', name)
      names.push(`<b>Zoë</b> ${name}`)
      await expectNamesEverywhere(page, names)
      await expect.poll(view.typed).toEqual(['', ''])
    }
    await expectTextEverywhere(page, '7 of 10 users')
    await page.reload()
    await expectNamesEverywhere(page, names)
    expect(errors).toEqual([])
  })

  test('a failed load shows everywhere, and any Retry mends it without losing typed text', async () => {
    const { page } = await start()
    for (const name of VIEWS) {
      const view = viewOf(page, name)
      await view.firstName.fill('Ada')
      await outageSwitch(page).check()
      await reload(page)
      await expectTextEverywhere(page, 'Could not load the users.\nThe API is down.')
      await outageSwitch(page).uncheck()
      await view.retry.press('Enter')
      await expectNamesEverywhere(page, SEEDED)
      expect(await view.typed()).toEqual(['Ada', ''])
      expect(await hasFocus(view.region)).toBe(true)
    }
  })

  test('the tenth user fills the list, and an eleventh is not even sent', async () => {
    const { page } = await start()
    await addElsewhere(page, 5)
    await reload(page)
    await expectTextEverywhere(page, '9 of 10 users')
    await viewOf(page, 'React').add('Tenth', 'User')
    await expectTextEverywhere(page, 'The list is full')

    const posts = []
    page.on('request', (request) => request.method() === 'POST' && posts.push(request))
    for (const name of VIEWS) await viewOf(page, name).add('Eleventh', 'User')
    await reload(page)
    await expectNamesEverywhere(page, [...SEEDED, ...Array(5).fill('Someone Else'), 'Tenth User'])
    for (const name of VIEWS) expect(await viewOf(page, name).typed()).toEqual(['Eleventh', 'User'])
    expect(posts).toEqual([])
  })

  test('the order follows across tabs and survives a reload', async () => {
    const { page, context, errors } = await start()
    const other = await context.newPage()
    await other.goto(page.url())
    await expectNamesEverywhere(other, SEEDED)

    await orderSwitch(other).check()
    await expectNamesEverywhere(page, SORTED)
    await page.reload()
    await expectNamesEverywhere(page, SORTED)
    await orderSwitch(page).uncheck()
    await expectNamesEverywhere(other, SEEDED)
    expect(errors).toEqual([])
  })
}

describeInChromium('the users example', (open) => {
  const start = starter(open, buildForSuite('users'))
  mainJourneys(start)

  test.each(VIEWS)(
    '%s: the keyboard is led to a missing name, then to the next user',
    async (name) => {
      const { page } = await start()
      const view = viewOf(page, name)
      await view.lastName.press('Enter')
      await view.region.getByText('Enter a first name and a last name.').waitFor()
      await page.keyboard.type('Ada\n')
      await view.region.getByText('Enter a last name.').waitFor()
      expect(await view.lastName.getAttribute('aria-invalid')).toBe('true')
      await page.keyboard.type('King\n')
      await expectNamesEverywhere(page, [...SEEDED, 'Ada King'])
      expect(await hasFocus(view.firstName)).toBe(true)
    },
  )

  test.each(VIEWS)('%s: a failed save keeps the list and the typed text', async (name) => {
    const { page } = await start()
    const view = viewOf(page, name)
    await outageSwitch(page).check()
    await view.add('Ada', 'King')
    await view.region.getByText('Not saved. The API is down.').waitFor()
    await expectNamesEverywhere(page, SEEDED)
    expect(await view.typed()).toEqual(['Ada', 'King'])

    await outageSwitch(page).uncheck()
    await view.lastName.press('Enter')
    await expectNamesEverywhere(page, [...SEEDED, 'Ada King'])
  })

  test('a second Enter during a save adds nobody', async () => {
    const { page } = await start()
    const { release } = await holdNextAnswer(page)
    await viewOf(page, 'React').add('Ada', 'King')
    await page.keyboard.press('Enter')
    release()
    await expectNamesEverywhere(page, [...SEEDED, 'Ada King'])
    await page.reload()
    await expectNamesEverywhere(page, [...SEEDED, 'Ada King'])
  })

  test('a user saved during a load is shown, and the stale request is aborted', async () => {
    const { page } = await start()
    const { answered } = await holdNextAnswer(page)
    const aborted = page.waitForEvent('requestfailed')
    await reload(page)
    await answered
    await viewOf(page, 'Preact').add('Ada', 'King')
    await expectNamesEverywhere(page, [...SEEDED, 'Ada King'])
    expect((await aborted).failure().errorText).toBe('net::ERR_ABORTED')
  })

  test('the API keeps the limit when the page does not know that it is reached', async () => {
    const { page } = await start()
    await addElsewhere(page, 6)
    const view = viewOf(page, 'Vanilla')
    await view.add('Ada', 'King')
    await view.region.getByText('Not saved. The limit of 10 users has been reached.').waitFor()
    expect(await view.typed()).toEqual(['Ada', 'King'])
  })

  test('a lost connection is a failure like any other', async () => {
    const { page, context } = await start()
    await context.setOffline(true)
    await reload(page)
    await expectTextEverywhere(page, 'The API could not be reached.')
  })

  test('every picture loads, the default one too', async () => {
    const { page } = await start()
    const pictures = page.getByRole('listitem').locator('img')
    const loaded = () => pictures.evaluateAll((all) => all.filter((img) => img.naturalWidth).length)
    await expect.poll(loaded).toBe(SEEDED.length * VIEWS.length)
  })

  test('it is accessible while loaded, loading and failed', async () => {
    const { page } = await start()
    await expectAccessible(page)
    await outageSwitch(page).check()
    const { release } = await holdNextAnswer(page)
    await reload(page)
    await expectTextEverywhere(page, 'Loading…')
    await expectAccessible(page)
    release()
    await expectTextEverywhere(page, 'Could not load')
    await expectAccessible(page)
  })

  test.each([0, 1, 2])(
    'it is accessible with a form in each kind of trouble (turn %i)',
    async (turn) => {
      const { page } = await start()
      const [blank, failed, saving] = VIEWS.map((_, index) =>
        viewOf(page, VIEWS[(index + turn) % 3]),
      )
      await outageSwitch(page).check()
      await blank.add('', '')
      await failed.add('Ada', 'King')
      await failed.region.getByText('Not saved.').waitFor()
      const { answered } = await holdNextAnswer(page)
      await saving.add('Ada', 'King')
      await answered
      await saving.region.getByText('Saving…').waitFor()
      await expectAccessible(page)
    },
  )

  test('it is accessible when full, with a very long name', async () => {
    const { page } = await start()
    await addElsewhere(page, 5)
    await page.reload()
    await viewOf(page, 'React').add('W'.repeat(80), 'King')
    await expectTextEverywhere(page, 'The list is full')
    await expectAccessible(page)
  })
})

describeInChromium('the users example after React Compiler', (open) => {
  const example = buildForSuite('users', { compiler: true })
  mainJourneys(starter(open, example))

  test('all six React components are memoised', () => {
    const counts = { 'app.tsx': 2, 'user-form.tsx': 1, 'user-list.tsx': 3 }
    const files = Object.entries(counts).flatMap(([file, count]) => Array(count).fill(file))
    expect(example().compiled.toSorted()).toEqual(files)
  })
})
