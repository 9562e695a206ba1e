import { expect, test } from 'vitest'
import { COLUMNS } from '../../src/state/card.ts'
import { eventually, FIRST, SECOND, THIRD } from '../support/page.ts'
import { replace } from '../support/server.ts'

const ZOE = '<b>Zoë</b>'

export const editing = (serve) => {
  test('search, sort and counts follow 10,000 cards, of which few are rendered', async () => {
    const a = await (await serve(10_000)).user()
    await eventually(a.counts).toEqual([4001, 2000, 1143, 2856])
    await eventually(a.progress).toBe('2,856 of 10,000 done')
    expect(await a.page.locator('.card').count()).toBeLessThan(50)
    await a.column('Done').locator('.card').first().press('End')
    await a.column('Done').locator('[aria-posinset="2856"] :focus').waitFor()

    // Two words, in another order and another case than the titles have.
    await a.search('checkout SHIP')
    await eventually(a.progress).toContain('of 20 done')
    await a.field('Sort').selectOption('Title')
    const titles = await a.titles('Backlog')
    expect(titles.length).toBeGreaterThan(2)
    expect(titles).toEqual(titles.toSorted((x, y) => x.localeCompare(y)))
  })

  test('adding, renaming, moving and deleting reach another user, and so do undo and redo', async () => {
    const server = await serve()
    const [a, b] = [await server.user(), await server.user()]
    const counts = await a.counts()
    const expectTop = async (column, top) => {
      for (const window of [a, b]) await window.expectTop(column, top)
    }
    await a.add('Backlog', ZOE)
    await expectTop('Backlog', [ZOE, FIRST, SECOND])
    await a.rename(FIRST, '  Renamed ')
    await expectTop('Backlog', [ZOE, 'Renamed', SECOND])

    await a.press('ArrowUp', 'Shift+ArrowDown')
    await expectTop('Backlog', ['Renamed', ZOE, SECOND])
    const [doing] = await a.titles('Doing')
    await a.press('Shift+ArrowRight')
    await expectTop('Doing', [doing, ZOE])

    const [done] = await a.titles('Done')
    await a.card(ZOE).dragTo(a.card(done), { targetPosition: { x: 50, y: 70 } })
    await expectTop('Done', [done, ZOE])
    await a.expectFocus(ZOE)
    await a.press('Delete')
    await eventually(b.counts).toEqual(counts)

    await a.undo()
    await expectTop('Done', [done, ZOE])
    for (let step = 0; step < 5; step++) await a.undo()
    await expectTop('Backlog', [FIRST, SECOND])
    await a.redo()
    await a.press('Control+y')
    await expectTop('Backlog', [ZOE, 'Renamed', SECOND])
    await a.expectStatus('All saved')
    await a.expectAlerts()
  })

  test('a blank title is answered in plain words', async () => {
    const a = await (await serve()).user()
    await a.add('Backlog', '   ')
    const message = a.field('Add a card to Backlog').evaluate((input) => input.validationMessage)
    expect(await message).toBe('Type a word or two first.')
    await a.add('Backlog', 'Words')
    await a.expectTop('Backlog', ['Words', FIRST])
  })

  test('cards that are moved into a column during searches never tie, and can be reordered', async () => {
    const server = await serve()
    const a = await server.user()
    for (const title of [FIRST, SECOND, THIRD]) {
      await a.search(title)
      await a.card(title).press('Shift+ArrowRight')
    }
    await a.search('')
    await a.expectTop('Doing', [THIRD, SECOND, FIRST])
    await a.card(THIRD).press('Shift+ArrowDown')
    await a.expectTop('Doing', [SECOND, THIRD, FIRST])
    await a.expectStatus('All saved')
    const ranks = [...(await server.cards()).values()].map(({ place }) => place[1])
    expect(new Set(ranks).size).toBe(60)
  })

  test('the panel counts cards and points by person and column, and filters the board', async () => {
    const server = await serve()
    const a = await server.user()
    const bruno = a.page.locator('tbody', { hasText: 'Bruno' })
    const expectTotals = async () => {
      const cards = [...(await server.cards()).values()]
      const cells = COLUMNS.map((column) =>
        cards.filter(({ assignee, place }) => assignee === 'person-2' && place[0] === column),
      )
      const points = (cell) => cell.reduce((sum, card) => sum + card.points, 0)
      await eventually(() => bruno.locator('td').allTextContents()).toEqual(
        cells.map((cell) => `${cell.length} ${points(cell)}`),
      )
      return cells.map((cell) => cell.length)
    }
    await expectTotals()

    await a.card(FIRST).click()
    await a.choice('Assignee').selectOption('Bruno')
    await a.choice('Points').selectOption('8')
    await a.button('Save').click()
    await a.button('Bruno').click()
    await a.add('Done', 'For Bruno')
    await a.expectStatus('All saved')
    await eventually(a.counts).toEqual(await expectTotals())
    await a.expectTop('Backlog', [FIRST])
    await a.expectTop('Done', ['For Bruno'])

    await a.button('Assigned to Bruno').click()
    await eventually(a.progress).toContain('of 61 done')
  })

  test('renaming a person renders the avatars of their cards, and no card', async () => {
    const server = await serve()
    const a = await server.user()
    // React gives an element new props each time that it renders it.
    const rendered = await a.page.evaluateHandle(() => {
      const propsOf = (element) => element[Object.keys(element).find((key) => /Props/.test(key))]
      const elements = [...document.querySelectorAll('.card, .card .avatar')]
      const before = elements.map(propsOf)
      return () =>
        elements.filter((element, n) => propsOf(element) !== before[n]).map((e) => e.title)
    })
    const count = await a.page.locator('.card [title=Ada]').count()
    expect(count).toBeGreaterThan(1)
    await server.post([{ ...replace('', '', 'Ada', 'Zoë'), path: ['people', 'person-1', 'name'] }])
    await a.button('Zoë').waitFor()
    await eventually(() => rendered.evaluate((list) => list())).toEqual(Array(count).fill('Zoë'))

    await a.button('Rename Zoë').press('Enter')
    await a.field('Name').fill('Ada again')
    await a.press('Enter')
    await a.expectFocus('Rename Ada again')
    await a.expectStatus('All saved')
    expect((await server.catchUp()).rows.at(-1)[2].name).toBe('Ada again')
  })
}
