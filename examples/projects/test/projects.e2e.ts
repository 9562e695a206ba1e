import { expect, test } from 'vitest'
import { expectAccessible } from '../../../test/support/accessibility.ts'
import { describeInChromium } from '../../../test/support/browser.ts'
import { buildForSuite } from '../../../test/support/example.ts'

const VIEWS = ['React', 'Preact', 'Vanilla with lit-html']
const MISSING = 'The client is missing.'
const AT_FIRST = ['Harbour Books', MISSING, 'Fern & Field']

const region = (page, name) => page.getByRole('region', { name, exact: true })
const retry = (page, view) => region(page, view).getByRole('button', { name: 'Retry' }).first()
const star = (page, view) => region(page, view).getByRole('button', { name: 'Star Seed catalogue' })
const betaSwitch = (page) => page.getByRole('switch', { name: 'Beta cards' })
const forgetClients = (page) => page.getByRole('button', { name: 'Forget the clients' }).click()

/** Waits until every view says these things of the three projects' clients. */
const expectClients = async (page, lines) => {
  for (const view of VIEWS) {
    await expect.poll(() => region(page, view).locator('article p').allInnerTexts()).toEqual(lines)
  }
}

/** Makes the function that opens the example on a fresh server, and waits for its first screen. */
const starter = (open, example) => async () => {
  const opened = await open(await example().serve())
  await expectClients(opened.page, AT_FIRST)
  return opened
}

/** What must hold whether or not the React view has been compiled. */
const mainJourneys = (start) => {
  test('Retry in any view replaces the fallback in all three', async () => {
    const { page, errors } = await start()
    await forgetClients(page)
    const lines = [MISSING, MISSING, MISSING]
    await expectClients(page, lines)
    for (const [index, client] of ['Harbour Books', 'Northlight Rail', 'Fern & Field'].entries()) {
      await retry(page, VIEWS[index]).press('Enter')
      lines[index] = client
      await expectClients(page, lines)
    }
    expect(await page.getByRole('button', { name: 'Retry' }).count()).toBe(0)
    expect(errors).toEqual([])
  })

  test('a Retry that fails says so, and can be tried again', async () => {
    const { page, context } = await start()
    await context.setOffline(true)
    await retry(page, 'React').click()
    await expectClients(page, AT_FIRST.with(1, 'The client could not be loaded.'))
    await context.setOffline(false)
    await retry(page, 'Preact').click()
    await expectClients(page, AT_FIRST.with(1, 'Northlight Rail'))
  })

  test('the flag swaps the old cards for the beta ones and back, but not the fallback', async () => {
    const { page, errors } = await start()
    for (let round = 0; round < 2; round++) {
      await betaSwitch(page).check()
      await expectClients(page, ['Harbour Books, Bristol', MISSING, 'Fern & Field, Ghent'])
      expect(await page.getByRole('progressbar', { name: '9 of 12 tasks' }).count()).toBe(3)
      await betaSwitch(page).uncheck()
      await expectClients(page, AT_FIRST)
      expect(await page.getByRole('progressbar').count()).toBe(0)
    }
    expect(errors).toEqual([])
  })

  test('a star given on either card in any view shows in all three, and keeps the focus', async () => {
    const { page, errors } = await start()
    const pressed = () =>
      Promise.all(VIEWS.map((view) => star(page, view).getAttribute('aria-pressed')))
    let starred = false
    for (const beta of [false, true]) {
      await betaSwitch(page).setChecked(beta)
      for (const view of VIEWS) {
        await star(page, view).press('Space')
        starred = !starred
        await expect.poll(pressed).toEqual(Array(3).fill(String(starred)))
        expect(await star(page, view).evaluate((button) => button.matches(':focus'))).toBe(true)
      }
    }
    expect(errors).toEqual([])
  })
}

describeInChromium('the projects example', (open) => {
  const start = starter(open, buildForSuite('projects'))
  mainJourneys(start)

  test('it is accessible with either card, and while a client is missing, failed or loading', async () => {
    const { page, context } = await start()
    await expectAccessible(page)

    await betaSwitch(page).check()
    await context.setOffline(true)
    await retry(page, 'React').click()
    const beta = [
      'Harbour Books, Bristol',
      'The client could not be loaded.',
      'Fern & Field, Ghent',
    ]
    await expectClients(page, beta)
    await expectAccessible(page)

    // A route that never answers keeps the request under way.
    await context.setOffline(false)
    await page.route('**/clients/*', () => {})
    await retry(page, 'React').click()
    await expectClients(page, beta.with(1, 'Loading the client…'))
    await expectAccessible(page)
  })
})

describeInChromium('the projects example after React Compiler', (open) => {
  const example = buildForSuite('projects', { compiler: true })
  mainJourneys(starter(open, example))

  test('all five React components are memoised', () => {
    expect(example().compiled).toEqual(Array(5).fill('react.tsx'))
  })
})
