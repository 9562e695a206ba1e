import { expect } from 'vitest'

/** The first three cards of the backlog. */
export const FIRST = 'Ship the checkout on tablets'
export const SECOND = 'Document billing emails on iOS'
export const THIRD = 'Simplify password reset in dark mode'

/** One window, and what a user does and sees in it. */
export const windowOf = (page) => {
  const column = (name) => page.getByRole('region', { name })
  const card = (title) => page.locator('.card', { has: page.getByText(title, { exact: true }) })
  const button = (name) => page.getByRole('button', { name, exact: true })
  const titles = (name) => column(name).locator('.title').allTextContents()
  const status = () => page.locator('output').textContent()
  return {
    page,
    column,
    card,
    button,
    titles,
    alerts: () => page.getByRole('alert').allTextContents(),
    counts: () => page.locator('.count').allTextContents(),
    progress: () => page.locator('#progress').textContent(),
    focused: () => page.locator(':focus .title').allTextContents(),
    marked: () => page.locator('.card:has-text("Saving…") .title').allTextContents(),
    expectStatus: (text) => expect.poll(status).toBe(text),
    expectTop: (name, top) =>
      expect.poll(async () => (await titles(name)).slice(0, top.length)).toEqual(top),
    add: async (name, title) => {
      await page.getByLabel(`Add a card to ${name}`).fill(title)
      await page.keyboard.press('Enter')
    },
    rename: async (from, to) => {
      await card(from).click()
      await page.getByLabel('Title', { exact: true }).fill(to)
      await page.keyboard.press('Enter')
    },
    undo: () => page.keyboard.press('Control+z'),
    /** The text in IndexedDB. */
    stored: () =>
      page.evaluate(async () => {
        const result = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
        const database = await result(indexedDB.open('keyval-store'))
        return String(await result(database.transaction('keyval').objectStore('keyval').getAll()))
      }),
  }
}
