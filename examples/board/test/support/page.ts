import { expect } from 'vitest'

/** The first three cards of the backlog. */
export const FIRST = 'Ship the checkout on tablets'
export const SECOND = 'Document billing emails on iOS'
export const THIRD = 'Simplify password reset in dark mode'

/** Long enough for a time-out and a pause between tries, on a busy machine. */
export const PATIENCE = 60_000

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE })

/** One tab, and what a user does and sees in it. */
export const windowOf = (page) => {
  const column = (name) => page.getByRole('region', { name })
  const card = (title) =>
    page.locator('.columns .card', { has: page.getByText(title, { exact: true }) })
  const button = (name) => page.getByRole('button', { name, exact: true })
  const field = (label) => page.getByLabel(label, { exact: true })
  const titles = (name) => column(name).locator('.title').allTextContents()
  const status = () => page.locator('output').textContent()
  const alerts = () => page.getByRole('alert').allTextContents()
  const counts = async () =>
    (await page.locator('.count').allTextContents()).map((text) => +text.replace(',', ''))

  /** The title of the card that has the focus, or else the name of whatever has it. */
  const focused = () =>
    page.evaluate(() => {
      const element = document.activeElement
      if (element.matches('.card')) return element.querySelector('.title').textContent
      return element.matches('body') ? 'the page' : (element.ariaLabel ?? element.textContent)
    })

  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }

  return {
    page,
    column,
    card,
    button,
    field,
    titles,
    counts,
    alerts,
    focused,
    press,
    choice: (name) => page.getByRole('combobox', { name }),
    progress: () => page.locator('#progress').textContent(),
    marked: () => page.locator('.card:has-text("Waiting") .title').allTextContents(),
    expectStatus: (text) => eventually(status).toBe(text),
    expectAlerts: (...texts) => eventually(alerts).toEqual(texts),
    expectFocus: (name) => eventually(focused).toEqual(name),
    expectTop: (name, top) =>
      eventually(async () => (await titles(name)).slice(0, top.length)).toEqual(top),
    add: async (name, title) => {
      await field(`Add a card to ${name}`).fill(title)
      await press('Enter')
    },
    rename: async (from, to) => {
      await card(from).press('Enter')
      await field('Title').fill(to)
      await press('Enter')
    },
    search: async (text) => {
      await field('Search').fill(text)
      await page.locator('[aria-busy=false]').waitFor()
    },
    undo: () => press('Control+z'),
    redo: () => press('Control+Shift+z'),
    /** All that this origin has in IndexedDB, as text. */
    stored: () =>
      page.evaluate(async () => {
        const result = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
        const records = []
        for (const { name } of await indexedDB.databases()) {
          const database = await result(indexedDB.open(name))
          for (const store of database.objectStoreNames) {
            records.push(await result(database.transaction(store).objectStore(store).getAll()))
          }
          database.close()
        }
        return JSON.stringify(records, (_, value) => (value instanceof Map ? [...value] : value))
      }),
  }
}
