import { expect } from 'vitest'

export const VIEWS = ['React', 'Preact', 'Vanilla']
export const SEEDED = ['Maya Okafor', 'Jonas Berg', 'Inès Duval', 'Kenji Sato']

/** The parts of one view, found as a user of a screen reader finds them. */
export const viewOf = (page, name) => {
  const region = page.getByRole('region', { name, exact: true })
  const firstName = region.getByLabel('First name')
  const lastName = region.getByLabel('Last name')
  return {
    region,
    firstName,
    lastName,
    retry: region.getByRole('button', { name: 'Retry' }),
    names: () => region.getByRole('listitem').allTextContents(),
    typed: async () => [await firstName.inputValue(), await lastName.inputValue()],
    add: async (first, last) => {
      await firstName.fill(first)
      await lastName.fill(last)
      await lastName.press('Enter')
    },
  }
}

export const expectNamesEverywhere = async (page, names) => {
  for (const view of VIEWS) await expect.poll(viewOf(page, view).names).toEqual(names)
}

export const expectTextEverywhere = async (page, text) => {
  for (const view of VIEWS)
    await expect.poll(() => viewOf(page, view).region.innerText()).toContain(text)
}

export const hasFocus = (locator) => locator.evaluate((element) => element.matches(':focus'))

export const outageSwitch = (page) => page.getByRole('switch', { name: 'Make the API fail' })
export const orderSwitch = (page) => page.getByRole('switch', { name: 'Sort A to Z' })
export const reload = (page) => page.getByRole('button', { name: 'Reload' }).click()

/** Lets the next request reach the API, and keeps its answer from the page until `release`. */
export const holdNextAnswer = async (page) => {
  let release, markAnswered
  const released = new Promise((resolve) => (release = resolve))
  const answered = new Promise((resolve) => (markAnswered = resolve))
  let taken = false
  await page.route('**/api/users', async (route) => {
    if (taken) return route.fallback()
    taken = true
    const response = await route.fetch()
    markAnswered()
    await released
    await route.fulfill({ response })
  })
  return { answered, release }
}

/** Adds users behind the page's back, as another tab would. */
export const addElsewhere = (page, count) =>
  Promise.all(
    Array.from({ length: count }, () =>
      page.request.post(new URL('/api/users', page.url()).href, {
        data: { first_name: 'Someone', last_name: 'Else' },
      }),
    ),
  )
