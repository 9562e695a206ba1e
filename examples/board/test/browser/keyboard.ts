import { expect, test } from 'vitest'
import { COLUMNS } from '../../src/state/card.ts'
import { eventually, FIRST, SECOND, THIRD } from '../support/page.ts'
import { replace } from '../support/server.ts'

export const keyboard = (serve) => {
  test('the field for a new card keeps the focus, for more cards and for Backspace', async () => {
    const a = await (await serve()).user()
    await a.field('Add a card to Backlog').focus()
    await a.page.keyboard.type('One card\nTwo cards\n')
    await a.press('Backspace', 'Backspace')
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Two cards', 'One card', FIRST, SECOND])
    await a.expectFocus('Add a card to Backlog')
  })

  test('Tab reaches a card of every column, on a first visit and after a fruitless search', async () => {
    const a = await (await serve()).user()
    const expectTabStops = async () => {
      await a.button('Sign out').focus()
      for (const column of COLUMNS) {
        await a.press('Tab', 'Tab')
        await a.expectFocus((await a.titles(column))[0])
      }
    }
    await a.card(FIRST).waitFor()
    await expectTabStops()
    await a.search('nothing of the kind')
    await eventually(a.counts).toEqual([0, 0, 0, 0])
    await a.search('')
    await expectTabStops()
  })

  test('the focus goes to a neighbour when its card leaves, or to the empty column', async () => {
    const server = await serve()
    const a = await server.user()
    await a.card(SECOND).press('Delete')
    await a.expectFocus(THIRD)
    await a.undo()
    await a.expectFocus(SECOND)

    await a.search(FIRST)
    await a.card(FIRST).press('Delete')
    await a.expectFocus('Backlog')
    await a.undo()
    await a.expectFocus(FIRST)
    await a.rename(FIRST, 'Out of the search')
    await a.expectFocus('Backlog')

    // Someone else renames it out of the search.
    await a.search('in')
    await a.card(SECOND).focus()
    await a.expectStatus('All saved')
    await server.post([replace('card-1', 'title', SECOND, 'Elsewhere')])
    await a.expectFocus(THIRD)
  })

  test('a held Delete key deletes one card', async () => {
    const a = await (await serve()).user()
    await a.card(FIRST).focus()
    for (let repeat = 0; repeat < 3; repeat++) await a.page.keyboard.down('Delete')
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', [SECOND, THIRD])
  })

  test('the editor gives the focus back to its card, wherever that has gone', async () => {
    const a = await (await serve()).user()
    await a.card(SECOND).press('Enter')
    await a.press('Escape')
    await a.expectFocus(SECOND)
    await a.press('Enter', 'Tab', 'End', 'Shift+Tab', 'Enter')
    await a.expectTop('Done', [SECOND])
    await a.expectFocus(SECOND)
  })

  test('a dismissed message hands the focus to the next, and the last one to the board', async () => {
    const a = await (await serve()).user()
    await a.field('Refuse edits').check()
    await a.rename(SECOND, 'One')
    await a.expectStatus('1 refused')
    await a.rename(SECOND, 'Two')
    await a.expectStatus('2 refused')
    await a.button('Dismiss').first().press('Enter')
    await a.expectFocus(expect.stringContaining('to “One”'))
    await a.press('Tab', 'Enter')
    await a.expectFocus(SECOND)
  })

  test.each(['Dismiss', 'Try again'])(
    'a double click on %s deals with one message',
    async (name) => {
      const a = await (await serve()).user()
      await a.field('Refuse edits').check()
      for (const title of ['One', 'Two', 'Six']) await a.add('Backlog', title)
      await a.expectStatus('3 refused')
      await a.field('Refuse edits').uncheck()
      await a.button(name).first().dblclick({ delay: 50 })
      await a.expectStatus('2 refused')
      await a.expectTop('Backlog', name === 'Dismiss' ? [FIRST] : ['Six', FIRST])
    },
  )
}
