import { expect, test } from 'vitest'
import { eventually, FIRST } from '../support/page.ts'

const signedOut = ({ page }) => page.getByRole('heading', { name: 'You are signed out' }).waitFor()

/** Writes to idb-keyval's database, as the earlier release of the board did. */
const storeAsBefore = (page, entries) =>
  page.evaluate(async (entries) => {
    const request = indexedDB.open('keyval-store')
    request.onupgradeneeded = () => request.result.createObjectStore('keyval')
    await new Promise((resolve) => (request.onsuccess = resolve))
    const transaction = request.result.transaction('keyval', 'readwrite')
    for (const [key, text] of Object.entries(entries))
      transaction.objectStore('keyval').put(text, key)
    await new Promise((resolve) => (transaction.oncomplete = resolve))
  }, entries)

export const session = (serve) => {
  test('a reload at the moment that "You are signed out" shows brings nothing back', async () => {
    const a = await (await serve()).user()
    const tab = await a.newTab()
    await a.page.evaluate(() => {
      const observer = new MutationObserver(() => {
        if (!document.body.textContent.includes('You are signed out')) return
        observer.disconnect()
        location.reload()
      })
      observer.observe(document.body, { childList: true, subtree: true, characterData: true })
    })
    await Promise.all([a.page.waitForEvent('load'), a.button('Sign out').click()])
    for (const window of [a, tab]) await signedOut(window)
    expect(await a.stored()).not.toContain(FIRST)
    await eventually(() => a.proxy.streams.size).toBe(0)
  })

  test('"You are signed out" waits until the storage has been emptied', async () => {
    const a = await (await serve()).user()
    // A transaction that stays open holds up every other.
    const unblock = await a.page.evaluateHandle(async () => {
      const { name } = (await indexedDB.databases()).find(({ name }) => name.includes('board'))
      const request = indexedDB.open(name)
      await new Promise((resolve) => (request.onsuccess = resolve))
      const stores = [...request.result.objectStoreNames]
      const store = request.result.transaction(stores, 'readwrite').objectStore(stores[0])
      let isBlocking = true
      const spin = () => isBlocking && (store.count().onsuccess = spin)
      spin()
      return () => (isBlocking = false)
    })
    await a.button('Sign out').click()
    await a.page.locator('.card').first().waitFor({ state: 'detached' })
    await eventually(a.progress).toBe('')
    expect(await a.page.locator('main').textContent()).toBe('Signing out…')
    await unblock.evaluate((run) => run())
    await signedOut(a)
  })

  test('signing out with unsent edits asks first, and then drops them in every tab', async () => {
    const a = await (await serve()).user()
    const tab = await a.newTab()
    const { arrived, release } = a.proxy.holdAnswer()
    await tab.add('Backlog', 'Under way')
    await arrived
    await tab.add('Backlog', 'Unsent')
    await a.expectStatus('2 waiting')
    await a.button('Sign out').click()
    await a.page.getByText('You would lose 2 edits that the server').waitFor()
    await a.press('Enter')
    await a.expectTop('Backlog', ['Unsent', 'Under way'])

    await a.button('Sign out').click()
    await a.button('Sign out anyway').click()
    for (const window of [a, tab]) await signedOut(window)
    release()
    expect(await a.stored()).not.toMatch(/Unsent|Under way/)

    await a.button('Sign in').click()
    for (const window of [a, tab]) await window.expectTop('Backlog', ['Under way', FIRST])
    await tab.expectStatus('All saved')
    expect(await tab.button('Undo').isDisabled()).toBe(true)
  })

  test('what the earlier release stored is removed, and what other apps stored is not', async () => {
    const old = { 'carafe-board': 'Old board', 'carafe-board.unreadable': 'Old copy' }
    const prepare = async (page, proxy) => {
      await page.goto(`${proxy.url}icon.svg`)
      await storeAsBefore(page, { ...old, 'carafe-boardgame': 'Another app' })
    }
    const a = await (await serve()).user({ prepare })
    await eventually(a.stored).not.toContain('Old')

    // A tab of that release is still open, and saves again.
    await storeAsBefore(a.page, old)
    await a.button('Sign out').click()
    await signedOut(a)
    expect(await a.stored()).not.toContain('Old')
    expect(await a.stored()).toContain('Another app')
  })
}
