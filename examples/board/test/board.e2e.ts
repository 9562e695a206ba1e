import { expect, test } from 'vitest'
import { expectAccessible } from '../../../test/support/accessibility.ts'
import { describeInChromium } from '../../../test/support/browser.ts'
import { buildForSuite } from '../../../test/support/example.ts'
import { hold, relayTo } from './network.ts'
import { FIRST, SECOND, THIRD, windowOf } from './page.ts'

const ZOE = '<b>Zoë</b>'
const CONFLICT = 'The card has changed in the meantime.'
const COUNTS = ['4,001', '2,000', '1,143', '2,856']

describeInChromium('The board', (open) => {
  const example = buildForSuite('board')

  const enter = async (page, url) => {
    await page.goto(url)
    const window = windowOf(page)
    await window.expectStatus('Live')
    return window
  }

  /** Two windows on a fresh server. Unless they are tabs, they share nothing but the server. */
  const start = async ({ asTabs = false } = {}) => {
    const server = await example().serve()
    const relay = await relayTo(server)
    const { page, context, errors } = await open()
    const a = await enter(page, relay.url)
    const b = asTabs
      ? await enter(await context.newPage(), relay.url)
      : await enter((await open()).page, server)
    b.page.on('pageerror', (error) => errors.push(error.message))
    const expectTop = async (column, top) => {
      for (const window of [a, b]) await window.expectTop(column, top)
    }
    // Chromium logs each refused or broken request.
    const faults = () => errors.filter((error) => !error.startsWith('Failed to load resource'))
    return { a, b, server, relay, expectTop, faults }
  }

  test('search, sort and counts follow 10,000 cards, of which few are rendered', async () => {
    const { a, b, faults } = await start()
    await expect.poll(a.counts).toEqual(COUNTS)
    await expect.poll(a.progress).toBe('2,856 of 10,000 done')
    expect(await a.page.locator('.card').count()).toBeLessThan(50)
    await a
      .column('Done')
      .locator('.cards')
      .evaluate((list) => list.scrollTo(0, 1e6))
    await a.column('Done').locator('[aria-posinset="2856"]').waitFor()

    await a.page.getByLabel('Search').fill('SHIP the checkout')
    await expect.poll(a.progress).toContain('of 20 done')
    await a.page.getByLabel('Sort').selectOption('Title')
    const titles = await a.titles('Backlog')
    expect(titles.length).toBeGreaterThan(2)
    expect(titles).toEqual(titles.toSorted((x, y) => x.localeCompare(y)))

    await b.add('Backlog', 'Ship the checkout again')
    await a.expectTop('Backlog', ['Ship the checkout again'])
    await expect.poll(a.progress).toContain('of 21 done')
    expect(faults()).toEqual([])
  })

  test('adding, renaming, moving and deleting reach both windows, and so do undo and redo', async () => {
    const { a, b, expectTop, faults } = await start()
    await a.add('Backlog', ZOE)
    await expectTop('Backlog', [ZOE, FIRST, SECOND])
    await a.rename(FIRST, 'Renamed')
    await expectTop('Backlog', [ZOE, 'Renamed', SECOND])

    await a.page.keyboard.press('ArrowUp')
    await expect.poll(a.focused).toEqual([ZOE])
    await a.page.keyboard.press('Shift+ArrowDown')
    await expectTop('Backlog', ['Renamed', ZOE, SECOND])
    const [doing] = await a.titles('Doing')
    await a.page.keyboard.press('Shift+ArrowRight')
    await expectTop('Doing', [doing, ZOE])
    expect(await a.focused()).toEqual([ZOE])

    const [done] = await a.titles('Done')
    await a.card(ZOE).dragTo(a.card(done), { targetPosition: { x: 50, y: 70 } })
    await expectTop('Done', [done, ZOE])
    await expect.poll(b.progress).toBe('2,857 of 10,001 done')
    await a.page.keyboard.press('Delete')
    await expect.poll(b.counts).toEqual(COUNTS)

    await a.undo()
    await expectTop('Done', [done, ZOE])
    for (let step = 0; step < 5; step++) await a.undo()
    await expectTop('Backlog', [FIRST, SECOND])
    await expect.poll(b.counts).toEqual(COUNTS)
    await a.page.keyboard.press('Control+Shift+z')
    await a.page.keyboard.press('Control+y')
    await expectTop('Backlog', [ZOE, 'Renamed', SECOND])
    expect([await a.alerts(), faults()]).toEqual([[], []])
  })

  test('an edit is marked until it is answered, and a refused one keeps its text', async () => {
    const { a, b, expectTop, faults } = await start()
    await a.page.getByLabel('Slow server').check()
    let release = await hold(a.page, 'request')
    await a.rename(FIRST, 'Slow')
    await expect.poll(a.marked).toEqual(['Slow'])
    await a.expectStatus('Saving 1')
    await b.expectTop('Backlog', [FIRST])
    const sent = Date.now()
    release()
    await a.expectStatus('Live')
    expect(Date.now() - sent).toBeGreaterThan(1900)
    await expect.poll(a.marked).toEqual([])
    await a.page.getByLabel('Slow server').uncheck()

    await a.page.getByLabel('Refuse edits').check()
    await a.rename(SECOND, ZOE)
    await a.add('Backlog', 'Typed')
    await expect
      .poll(a.alerts)
      .toEqual([
        `Could not rename “${SECOND}” to “${ZOE}”. The server is refusing edits.`,
        'Could not add “Typed”. The server is refusing edits.',
      ])
    await expectTop('Backlog', ['Slow', SECOND])
    await a.page.getByLabel('Refuse edits').uncheck()
    await a.button('Try again').first().click()
    await a.button('Try again').click()
    await expectTop('Backlog', ['Typed', 'Slow', ZOE])
    await a.expectStatus('Live')

    // The echo comes first, then a later change, and only then the answer.
    release = await hold(a.page, 'answer')
    await a.rename('Typed', 'Older')
    await b.rename('Older', 'Newer')
    await b.add('Done', 'Heard')
    await a.expectTop('Done', ['Heard'])
    release()
    await a.expectStatus('Live')
    await expectTop('Backlog', ['Newer', 'Slow'])

    // The card goes while its title is being typed.
    await a.card('Newer').click()
    await a.page.getByLabel('Title', { exact: true }).fill('Still typing')
    await b.card('Newer').press('Delete')
    await expectTop('Backlog', ['Slow'])
    await a.button('Save').click()
    await expectTop('Backlog', ['Still typing', 'Slow'])
    expect([await a.alerts(), faults()]).toEqual([[], []])
  })

  test('undo never takes back what the other window did', async () => {
    const { a, b, expectTop, faults } = await start()
    // Another field of the same card.
    await a.card(FIRST).press('Shift+ArrowRight')
    await expectTop('Doing', [FIRST])
    await b.rename(FIRST, 'Theirs')
    await expectTop('Doing', ['Theirs'])
    await a.undo()
    await expectTop('Backlog', ['Theirs', SECOND])

    // The same field, and a card that this window added.
    await a.rename(SECOND, 'Mine')
    await a.add('Backlog', 'Added')
    await b.rename('Mine', 'Theirs too')
    await b.rename('Added', 'Adopted')
    const theirs = ['Adopted', 'Theirs', 'Theirs too']
    await expectTop('Backlog', theirs)
    await a.undo()
    await expect.poll(a.alerts).toEqual([`Could not delete “Adopted”. ${CONFLICT}`])
    await a.button('Dismiss').click()
    await a.button('Undo').click()
    await expect.poll(() => a.button('Undo').isDisabled()).toBe(true)
    await a.expectStatus('Live')
    await expectTop('Backlog', theirs)

    // The undo is on its way when the other window gets in first.
    await a.rename(THIRD, 'Mine')
    await a.expectStatus('Live')
    const release = await hold(a.page, 'request')
    await a.undo()
    await a.expectTop('Backlog', [...theirs, THIRD])
    await b.rename('Mine', 'First there')
    await b.expectStatus('Live')
    release()
    await expect.poll(a.alerts).toEqual([expect.stringContaining(CONFLICT)])
    await expectTop('Backlog', [...theirs, 'First there'])
    await a.button('Dismiss').click()

    // The other window does what this one was refused.
    await a.page.getByLabel('Refuse edits').check()
    await a.card('Adopted').press('Delete')
    await a.button('Dismiss').click()
    await a.page.getByLabel('Refuse edits').uncheck()
    await b.card('Adopted').press('Delete')
    await expectTop('Backlog', ['Theirs'])
    await a.undo()
    await a.expectStatus('Live')
    await expectTop('Backlog', ['Theirs'])
    expect(faults()).toEqual([])
  })

  test('a window catches up after a break, paints from IndexedDB, and follows a restart', async () => {
    const { a, b, server, relay, expectTop, faults } = await start()
    relay.cut()
    await a.expectStatus('Offline')
    await b.rename(FIRST, 'Missed')
    await b.card(SECOND).press('Delete')
    await b.expectStatus('Live')
    await a.add('Done', 'Unsent')
    await expect
      .poll(a.alerts)
      .toEqual(['Could not add “Unsent”. The server could not be reached.'])
    relay.join(server)
    await expectTop('Backlog', ['Missed', THIRD])

    await hold(a.page, 'request')
    await a.add('Done', 'Unconfirmed')
    await b.add('Doing', 'Confirmed')
    await expect.poll(async () => (await a.stored()).includes('Confirmed')).toBe(true)
    expect((await a.stored()).includes('Unconfirmed')).toBe(false)

    const unanswered = []
    await a.page.route('**/api/events*', (route) => void unanswered.push(route))
    await a.page.reload()
    await a.expectTop('Backlog', ['Missed', THIRD])
    await a.expectStatus('Offline')

    relay.cut()
    relay.join(await example().serve())
    await expect.poll(() => unanswered.length).toBe(1)
    await a.page.route('**/api/events*', (route) => route.continue())
    await unanswered[0].continue()
    await a.expectTop('Backlog', [FIRST, SECOND, THIRD])
    expect(await a.counts()).toEqual(COUNTS)
    expect(faults()).toEqual([])
  })

  test('two tabs save the same pushes, and signing out empties both, whatever is under way', async () => {
    const { a, b, expectTop, faults } = await start({ asTabs: true })
    await a.add('Backlog', 'From A')
    await b.add('Backlog', 'From B')
    await expectTop('Backlog', ['From B', 'From A', FIRST])
    await expect.poll(async () => (await a.stored()).match(/From ./g)?.length).toBe(2)
    await b.undo()
    await expectTop('Backlog', ['From A', FIRST])
    await b.expectStatus('Live')

    const release = await hold(b.page, 'answer')
    await b.add('Backlog', 'Under way')
    await b.add('Backlog', 'Waiting')
    await a.expectTop('Backlog', ['Under way'])
    await a.button('Sign out').click()
    for (const window of [a, b]) await window.button('Sign in').waitFor()
    release()
    await a.page.reload()
    for (const window of [a, b]) {
      await window.button('Sign in').waitFor()
      expect([await window.counts(), await window.progress()]).toEqual([[], ''])
    }
    expect((await a.stored()).includes('title')).toBe(false)

    await a.button('Sign in').click()
    await expectTop('Backlog', ['Under way', 'From A', FIRST])
    await b.expectStatus('Live')
    expect(await b.button('Undo').isDisabled()).toBe(true)
    expect([await b.alerts(), faults()]).toEqual([[], []])
  })

  test('every screen is accessible, and a narrow one can move and delete a card', async () => {
    const a = await enter((await open()).page, await example().serve())
    await a.page.getByLabel('Refuse edits').check()
    await a.card(FIRST).press('Delete')
    await a.button('Dismiss').waitFor()
    await a.page.getByLabel('Refuse edits').uncheck()
    const release = await hold(a.page, 'request')
    await a.add('Backlog', 'W'.repeat(120))
    await expectAccessible(a.page)
    release()
    await a.button('Dismiss').click()

    await a.page.setViewportSize({ width: 320, height: 640 })
    await a.card(FIRST).click()
    await expectAccessible(a.page)
    await a.page.getByRole('combobox', { name: 'Column' }).selectOption('Done')
    await a.button('Save').click()
    await a.expectTop('Done', [FIRST])
    await expect.poll(a.focused).toEqual([FIRST])
    await a.card(FIRST).click()
    await a.button('Delete').click()
    await expect.poll(a.counts).toEqual(COUNTS)

    await a.button('Sign out').click()
    await expectAccessible(a.page)
  })
})
