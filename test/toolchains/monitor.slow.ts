import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import { projectForSuite } from './project.ts'
import { pinned } from './versions.ts'

/* global cart, isTable, openPanel, show, table, todos, user -- the page's, from apps/monitor */

describeInChromium("the Redux DevTools extension's own monitor", (open) => {
  const project = projectForSuite(['monitor'], {
    dependencies: {
      '@carafe/store': 'file:vendor/carafe-store.tgz',
      ...pinned('@redux-devtools/app', 'jsan', 'react', 'react-dom', 'react-redux', 'redux'),
    },
  })

  beforeAll(async () => {
    await project.shell('npm install --ignore-scripts')
    await build({
      absWorkingDir: project.folder,
      entryPoints: ['main.js'],
      outfile: 'bundle.js',
      bundle: true,
      loader: { '.woff2': 'dataurl' },
      define: { 'process.env.NODE_ENV': '"production"', global: 'window' },
      logLevel: 'error',
    })
  })

  const openMonitor = async (setUp) => {
    const { page, errors } = await open(await project.serve('.'))
    await page.evaluate(setUp)
    const rows = page.getByTestId('actionListRows').locator('[data-id]')
    const panel = {
      page,
      errors,
      rows,
      expectRows: (count) => expect.poll(() => rows.count()).toBe(count),
      expectCart: (count) => expect.poll(() => page.evaluate(() => cart.read())).toBe(count),
      expectText: (text) => expect.poll(() => page.innerText('#panel')).toMatch(text),
      press: (name) => page.getByRole('button', { name }).click(),
      pressInRow: async (index, name) => {
        await rows.nth(index).hover()
        await rows.nth(index).getByText(name, { exact: true }).click()
      },
      choose: async (name) => {
        await page.getByRole('combobox').first().focus()
        await page.keyboard.type(name)
        await page.keyboard.press('Enter')
      },
      add: (times) =>
        page.evaluate((times) => {
          const add = (count) => count + 1
          for (let done = 0; done < times; done++) cart.apply(add)()
        }, times),
    }
    return panel
  }

  const withCart = async () => {
    const panel = await openMonitor(() => {
      openPanel()
      setTimeout(() => show('cart', 0))
    })
    await panel.expectRows(1)
    await panel.add(3)
    await panel.expectRows(4)
    return panel
  }

  test('opened late, it lists all rows of a store, and Jump on the row that shows 5 gives 5', async () => {
    const panel = await openMonitor(() => ['cart', 'user'].forEach((name) => show(name, 0)))
    await panel.add(3)
    await panel.page.evaluate(() => {
      user.apply(() => 1)()
      openPanel()
    })
    await panel.expectRows(2)
    await panel.choose('cart')
    await panel.expectRows(4)
    await panel.add(3)
    await panel.expectRows(7)
    await panel.rows.nth(5).click({ position: { x: 10, y: 10 } })
    await panel.expectText(/4\s*=>\s*5/)
    await panel.pressInRow(5, 'Jump')
    await panel.expectCart(5)
    expect(panel.errors).toEqual([])
  })

  test('the slider, Commit, Revert and Reset move the store', async () => {
    const panel = await withCart()
    await panel.press('Go back')
    await panel.expectCart(2)
    await panel.press('Remove all actions from the log')
    await panel.expectRows(1)
    await panel.add(2)
    await panel.expectRows(3)
    await panel.press('Roll back')
    await panel.expectCart(2)
    await panel.press('Reset')
    await panel.expectCart(0)
    await panel.expectRows(1)
    expect(panel.errors).toEqual([])
  })

  test('an update after a jump is the one that the panel shows', async () => {
    const panel = await withCart()
    await panel.pressInRow(1, 'Jump')
    await panel.expectCart(1)
    await panel.page.evaluate(() => cart.apply((count) => count + 40)())
    await panel.expectText(/3\s*=>\s*41/)
  })

  test('a pause logs nothing, and holds through a new panel', async () => {
    const panel = await withCart()
    await panel.press('Pause recording')
    await panel.page.getByRole('button', { name: 'Start recording' }).waitFor()
    await panel.add(2)
    await panel.page.evaluate(() => new Promise((resolve) => (openPanel(), setTimeout(resolve))))
    await panel.press('Start recording')
    await panel.page.getByRole('button', { name: 'Pause recording' }).waitFor()
    await panel.add(1)
    await panel.expectRows(5)
    await panel.pressInRow(3, 'Jump')
    await panel.expectCart(3)
  })

  test('Skip explains that it cannot', async () => {
    const panel = await withCart()
    await panel.pressInRow(1, 'Skip')
    await panel.expectText('A Carafe store cannot skip')
    await panel.expectCart(3)
  })

  test("a table's change is shown, and it and a cycle survive export and import", async () => {
    const panel = await openMonitor(() => {
      const state = { rows: table([[7, { title: 'tea' }]]), owners: new Map() }
      state.owners.set('ann', { of: state.owners })
      openPanel()
      setTimeout(() => {
        show('todos', state)
        todos.apply((old) => ({ ...old, rows: old.rows.with(3, { title: 'jam' }) }))()
      })
    })
    const { page } = panel
    await panel.expectText(/rows[^]*3[^]*jam/)

    const [download] = await Promise.all([page.waitForEvent('download'), panel.press('Export')])
    await panel.press('Reset')
    await panel.expectRows(1)
    await page.setInputFiles('input[type=file]', await download.path())
    await panel.expectRows(2)

    const restored = () => {
      const { rows, owners } = todos.read()
      return [isTable(rows), rows.ids, rows.get(3), owners.get('ann').of === owners]
    }
    expect(await page.evaluate(restored)).toEqual([true, [7, 3], { title: 'jam' }, true])
    expect(panel.errors).toEqual([])
  })
})
