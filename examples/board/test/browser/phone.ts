import { expect, test } from 'vitest'
import { expectAccessible } from '../../../../test/support/accessibility.ts'
import { eventually, FIRST, SECOND, THIRD } from '../support/page.ts'

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true }

const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/** A finger on the screen, as the browser's own input. */
const fingerOn = async ({ page, context }) => {
  const session = await context.newCDPSession(page)
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints })
  return {
    down: (point) => touch('touchStart', point),
    move: (point) => touch('touchMove', point),
    up: () => touch('touchEnd'),
  }
}

export const phone = (serve) => {
  test('a finger drags a card by its grip, down its column and to one that is out of sight', async () => {
    const a = await (await serve()).user(PHONE)
    const finger = await fingerOn(a)
    const grip = () => middleOf(a.card(FIRST).locator('.grip'))

    const start = await grip()
    await finger.down(start)
    await finger.move({ x: start.x, y: start.y + 140 })
    await a.page.locator('.gap').waitFor()
    await finger.up()
    await a.expectTop('Backlog', [SECOND, FIRST, THIRD])

    const [done] = await a.titles('Done')
    await finger.down(await grip())
    await finger.move({ x: 355, y: start.y + 40 })
    await a.column('Done').locator('.gap').waitFor()
    await finger.up()
    await a.expectTop('Done', [done, FIRST])
    await a.expectStatus('All saved')
  })

  test('three messages cover no card, and every control is 44 pixels high', async () => {
    const a = await (await serve()).user(PHONE)
    await a.button('People').tap()
    await a.field('Refuse edits').tap()
    await a.button('People').tap()
    for (const title of ['One', 'Two', 'Three']) await a.add('Backlog', title)
    await a.expectStatus('3 refused')

    const cards = await a.column('Backlog').locator('.cards').boundingBox()
    const messages = await a.page.locator('.messages').boundingBox()
    expect(cards.y + cards.height).toBeLessThanOrEqual(messages.y)
    expect(cards.height, 'room for three cards').toBeGreaterThanOrEqual(3 * 92)
    expect(messages.y + messages.height).toBeLessThanOrEqual(PHONE.viewport.height)

    const smallest = () =>
      a.page.evaluate(() => {
        const controls = document.querySelectorAll('button, select, label, input:not([role])')
        return Math.min(...[...controls].map((control) => control.offsetHeight || Infinity))
      })
    await a.card(THIRD).tap()
    await a.field('Title').waitFor()
    expect(await smallest()).toBe(44)
    await a.button('Cancel').tap()
    await a.button('People').tap()
    await a.button('Ada').tap()
    expect(await smallest()).toBe(44)
    await eventually(a.progress).not.toContain('of 60 done')
  })

  test('every screen is accessible, and fits a narrow one', async () => {
    const a = await (await serve(8)).user()
    await a.field('Refuse edits').check()
    await a.card(FIRST).press('Delete')
    await a.expectStatus('1 refused')
    await a.field('Work offline').check()
    await a.button('Ada').click()
    await a.add('Backlog', 'W'.repeat(120))
    await expectAccessible(a.page)

    await a.card(FIRST).click()
    await expectAccessible(a.page)
    await a.press('Escape')
    await a.button('Sign out').click()
    await a.button('Sign out anyway').click()
    await a.button('Sign in').waitFor()
    await expectAccessible(a.page)
  })
}
