import { expect, test } from 'vitest'
import { FIRST, SECOND, THIRD } from '../support/page.ts'
import { remove, replace } from '../support/server.ts'

const REFUSING = 'The server is refusing edits.'
const NOT_SAVED = 'Not saved, because of another change.'

export const conflicts = (serve) => {
  /** A user, and what someone else does, which that user then sees unless they are offline. */
  const start = async () => {
    const server = await serve()
    const a = await server.user()
    const find = async (title) => [...(await server.cards())].find(([, row]) => row.title === title)
    const other = {
      rename: async (from, to) => server.post([replace((await find(from))[0], 'title', from, to)]),
      remove: async (title) => server.post([remove(...(await find(title)))]),
    }
    return { a, other }
  }

  test('an editor whose card was renamed says so and keeps its text, until its user insists', async () => {
    const { a, other } = await start()
    await a.card(FIRST).click()
    await a.field('Title').fill('Mine')
    await other.rename(FIRST, 'Theirs')
    await a.page.getByText('Theirs').waitFor()
    await a.press('Enter', 'Enter')
    await a.expectAlerts(`${NOT_SAVED} It is now called “Theirs”.`)
    expect(await a.field('Title').inputValue()).toBe('Mine')
    await a.expectStatus('All saved')
    expect(await a.page.locator('.title').first().textContent()).toBe('Theirs')

    await a.button('Save anyway').click()
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Mine', SECOND])
  })

  test('an editor whose card was deleted says so, and brings it back only if asked', async () => {
    const { a, other } = await start()
    await a.card(FIRST).click()
    await a.field('Title').fill('Mine')
    await other.remove(FIRST)
    await a.card(FIRST).waitFor({ state: 'detached' })
    await a.button('Save').dblclick()
    await a.expectAlerts(`${NOT_SAVED} The card is no longer on the board.`)
    expect(await a.field('Title').inputValue()).toBe('Mine')
    expect(await a.card('Mine').count()).toBe(0)

    await a.button('Save anyway').click()
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Mine', SECOND])
  })

  test('an editor and an undo both leave another field as someone else has made it', async () => {
    const { a, other } = await start()
    await a.card(FIRST).click()
    await a.choice('Column').selectOption('Done')
    await other.rename(FIRST, 'Theirs')
    await a.page.getByText('Theirs').waitFor()
    await a.button('Save').click()
    await a.expectTop('Done', ['Theirs'])
    await other.rename('Theirs', 'Theirs again')
    await a.expectTop('Done', ['Theirs again'])
    await a.undo()
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Theirs again', SECOND])
  })

  test('an edit made offline that crosses another is refused, and keeps its text across a reload', async () => {
    const { a, other } = await start()
    await a.field('Work offline').check()
    await a.rename(FIRST, 'Mine')
    await a.rename(SECOND, 'Mine too')
    await other.rename(FIRST, 'Theirs')
    await other.remove(SECOND)
    await a.field('Work offline').uncheck()
    await a.expectStatus('2 refused')
    await a.page.reload()
    await a.expectTop('Backlog', ['Theirs', THIRD])
    await a.expectAlerts(
      `Could not rename “${SECOND}” to “Mine too”. The card is no longer on the board.`,
      `Could not rename “${FIRST}” to “Mine”. It is now called “Theirs”.`,
    )
    await a.button('Do it anyway').click()
    await a.expectStatus('1 refused')
    await a.expectTop('Backlog', ['Mine', THIRD])
  })

  test('an undo that crosses another change gives a message, and changes nothing', async () => {
    const { a, other } = await start()
    await a.rename(FIRST, 'Older')
    await a.rename(SECOND, 'Mine')
    await a.add('Backlog', 'Added')
    await a.expectStatus('All saved')
    await other.rename('Mine', 'Theirs')
    await other.rename('Added', 'Adopted')
    await a.expectTop('Backlog', ['Adopted', 'Older', 'Theirs'])

    await a.button('Undo').click()
    await a.expectAlerts('Undo could not delete “Added”. The card has been changed since.')
    await a.undo()
    await a.expectAlerts(`Undo could not rename “Mine” to “${SECOND}”. It is now called “Theirs”.`)
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Adopted', 'Older', 'Theirs'])
    await a.undo()
    await a.expectTop('Backlog', ['Adopted', FIRST, 'Theirs'])
    await a.expectAlerts()
  })

  test('a redo that crosses another change gives a message, and changes nothing', async () => {
    const { a, other } = await start()
    await a.card(FIRST).press('Delete')
    await a.undo()
    await a.expectStatus('All saved')
    await other.rename(FIRST, 'Theirs')
    await a.expectTop('Backlog', ['Theirs'])
    await a.redo()
    await a.expectAlerts(`Redo could not delete “${FIRST}”. The card has been changed since.`)
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Theirs'])
  })

  test('of two renames the second is accepted, though the first is refused', async () => {
    const { a } = await start()
    await a.field('Refuse edits').check()
    const { arrived, release } = a.proxy.holdAnswer()
    await a.rename(FIRST, 'One')
    await arrived
    await a.field('Refuse edits').uncheck()
    await a.rename('One', 'Two')
    await a.expectStatus('2 waiting')
    release()
    await a.expectStatus('1 refused')
    await a.expectTop('Backlog', ['Two', SECOND])
  })

  test('a refused undo gives its true reason, and the next undo goes on', async () => {
    const { a } = await start()
    await a.rename(FIRST, 'One')
    await a.expectStatus('All saved')
    await a.rename('One', 'Two')
    await a.expectStatus('All saved')
    await a.field('Refuse edits').check()
    await a.undo()
    await a.expectAlerts(`Could not rename “Two” to “One”. ${REFUSING}`)
    await a.field('Refuse edits').uncheck()

    await a.undo()
    await a.expectTop('Backlog', [FIRST, SECOND])
    await a.expectStatus('1 refused')
    await a.expectAlerts(`Could not rename “Two” to “One”. It is now called “${FIRST}”.`)
    await a.button('Do it anyway').click()
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['One', SECOND])
  })
}
