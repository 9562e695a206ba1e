import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { expectAccessible } from '../../../test/support/accessibility.ts'
import { describeInChromium } from '../../../test/support/browser.ts'
import { buildExample, copyExample, serveCopy } from '../../../test/support/example.ts'

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()
const region = (page, name) => page.getByRole('region', { name })
const expectRows = (page, name, rows) =>
  expect
    .poll(() => region(page, name).getByRole('listitem').locator('span').allInnerTexts())
    .toEqual(rows)
const expectStatus = (page, text) =>
  expect.poll(() => region(page, 'Cart').getByRole('status').innerText()).toBe(text)

/** The replacement has to reach RTK Query too, so nothing of react-redux itself may be in the page. */
const scriptsOf = async (page) => {
  const addresses = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => /\.m?js(\?|$)/.test(name))
      .map(({ name }) => name),
  )
  return (await Promise.all(addresses.map(async (address) => (await fetch(address)).text()))).join(
    '\n',
  )
}
const expectReplaced = async (page) => {
  const scripts = await scriptsOf(page)
  expect(scripts.includes('addNestedSub'), 'holds compat').toBe(true)
  expect(scripts.includes('useSyncExternalStoreWithSelector'), 'holds react-redux').toBe(false)
}

describeInChromium('the Redux migration example', (open) => {
  describe.each([
    ['as written', false],
    ['after React Compiler', true],
  ])('%s', (_, compiler) => {
    let example
    beforeAll(async () => {
      example = await buildExample('redux-migration', { compiler })
      expect(['catalogue.tsx', 'views.tsx'].map((file) => example.compiled.includes(file))).toEqual(
        [compiler, compiler],
      )
    })
    afterAll(() => example?.remove())

    test('RTK Query loads the catalogue, and connected classes follow the cart', async () => {
      const { page, errors } = await open(await example.serve())
      for (const name of ['Add Emma', 'Add Emma', 'Add Moby-Dick']) await press(page, name)
      await expectRows(page, 'Cart', ['Emma\n2 × €9', 'Moby-Dick\n1 × €12'])
      await press(page, 'Remove Emma')
      await expectStatus(page, 'Total: €12')
      await expectReplaced(page)
      expect(errors).toEqual([])
    })

    test('the saga places an order unless it is cancelled in time', async () => {
      const { page, errors } = await open()
      await page.clock.install({ time: 0 })
      await page.goto(await example.serve())
      await press(page, 'Add Emma')
      await page.clock.pauseAt(3_600_000)
      await press(page, 'Order')
      await expectStatus(page, 'Placing an order of €9…')
      await press(page, 'Cancel the order')
      await page.clock.runFor(5000)
      await expectStatus(page, 'Total: €9')
      await press(page, 'Order')
      await page.clock.runFor(5000)
      await expectStatus(page, 'Your order is placed.')
      await expectRows(page, 'Cart', [])
      expect(errors).toEqual([])
    })

    test('the moved feature reads and writes the old slices, on an accessible page', async () => {
      const { page, errors } = await open(await example.serve())
      for (const name of ['Wish for Emma', 'Wish for Middlemarch', 'Add Emma'])
        await press(page, name)
      await expectRows(page, 'Wishlist', ['Emma\nAlready in the cart', 'Middlemarch\nGeorge Eliot'])
      await expectAccessible(page)
      await press(page, 'Move all to the cart')
      await expectRows(page, 'Cart', ['Emma\n2 × €9', 'Middlemarch\n1 × €14'])
      await expectRows(page, 'Wishlist', [])
      expect(await page.getByRole('button', { pressed: true }).count()).toBe(0)
      expect(errors).toEqual([])
    })

    test('a catalogue that fails to load can be asked for again', async () => {
      const { page } = await open()
      await page.route('**/books.json', (route) => route.abort(), { times: 1 })
      await page.goto(await example.serve())
      await page.getByRole('alert').waitFor()
      await expectAccessible(page)
      await press(page, 'Retry')
      await press(page, 'Add Emma')
      await expectStatus(page, 'Total: €9')
    })
  })

  test('react-redux is also replaced on the development server', async () => {
    const { page, errors } = await open(await serveCopy(await copyExample('redux-migration')))
    await press(page, 'Add Emma')
    await expectStatus(page, 'Total: €9')
    await expectReplaced(page)
    expect(errors).toEqual([])
  })
})
