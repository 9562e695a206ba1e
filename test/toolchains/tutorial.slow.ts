import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { describeInChromium } from '../support/browser.ts'
import { copyBlock } from './page-files.ts'
import { projectForSuite } from './project.ts'
import { versions } from './versions.ts'

const tutorial = readPage('docs/tutorial/README.md')

/** The blocks of the numbered sections. */
const blocksIn = (...steps) =>
  steps.flatMap((step) => {
    const section = tutorial.split(/^## /m).find((text) => text.startsWith(`${step}. `))
    return blocksOf(section, 'sh', 'ts', 'tsx', 'css', 'diff')
  })

const addTodos = async (page, ...titles) => {
  for (const title of titles) {
    await page.getByLabel('New to-do').fill(title)
    await page.getByRole('button', { name: 'Add' }).click()
    await page.getByLabel(title).waitFor()
  }
}

const expectList = (page, titles, left) =>
  expect.poll(() => page.locator('label, p').allTextContents()).toEqual([...titles, `${left} left`])

// Each test goes on from where the one before stopped, as the reader does.
describeInChromium('the tutorial', (open) => {
  // `npm create` finds this copy, so it has nothing to download or to ask.
  const project = projectForSuite([], { devDependencies: { 'create-vite': '9.4.1' } })

  /** Follows sections of the page, and gives what the last command printed. */
  const follow = async (...steps) => {
    let printed
    for (const block of blocksIn(...steps)) {
      if (block.language !== 'sh') await copyBlock(project.folder, block)
      else if (block.code !== 'npm run dev\n')
        printed = await project.shell(block.code.replace('vitest@4', `vitest@${versions.vitest}`))
    }
    return printed
  }

  const openDevServer = async () => {
    const { scripts } = JSON.parse(await project.shell('cat package.json'))
    // With an earlier step's cache, Vite meets a new import only as the page loads, and then answers
    // 504 and reloads. `--force` makes it scan the imports first.
    return open(await project.start(`${scripts.dev} --force --host 127.0.0.1 --port 0`))
  }

  beforeAll(async () => {
    const [scaffold, install] = blocksIn(1).map(({ code }) => code)
    // The new project moves up a folder, to where `vendor` is, and its ranges become exact versions.
    await project.shell('npm install', scaffold, 'cp -R . ..')
    const manifest = join(project.folder, 'package.json')
    await writeFile(manifest, (await readFile(manifest, 'utf8')).replace(/"[~^]/g, '"'))
    await project.shell('rm -r todos node_modules package-lock.json', install)
  })

  test('shows a list that can be added to and ticked', async () => {
    await follow(2, 3, 4)
    const { page, errors } = await openDevServer()
    await addTodos(page, 'Rinse', 'Pour')
    await page.getByLabel('Rinse').check()
    await expectList(page, ['Rinse', 'Pour'], 1)
    expect(errors).toEqual([])
  })

  test('keeps the list over a reload, and a second tab in step', async () => {
    await follow(5)
    const { page, context, errors } = await openDevServer()
    await addTodos(page, 'Rinse', 'Pour')
    await page.getByLabel('Rinse').check()
    await page.reload()
    await expectList(page, ['Rinse', 'Pour'], 1)

    const second = await context.newPage()
    await second.goto(page.url())
    await addTodos(second, 'Serve')
    await expectList(page, ['Rinse', 'Pour', 'Serve'], 2)
    expect(errors).toEqual([])
  })

  test('has a test that passes', async () => {
    expect(await follow(6)).toMatch(/Tests +1 passed/)
  })

  test("type-checks and builds, and undoes a removal but not another tab's work", async () => {
    await follow(7)
    await project.shell('npm run build')
    const { page, context, errors } = await open(await project.serve('dist'))
    await addTodos(page, 'Rinse', 'Pour')
    await page.getByRole('button', { name: 'Remove' }).first().click()
    const second = await context.newPage()
    await second.goto(page.url())
    await addTodos(second, 'Serve')
    await expectList(page, ['Pour', 'Serve'], 2)

    await page.getByRole('button', { name: 'Undo' }).click()
    await expectList(page, ['Rinse', 'Pour', 'Serve'], 3)
    expect(errors).toEqual([])
  })

  test('passes both lint set-ups of the reference, which then catch a slip', async () => {
    const page = readPage('docs/reference/eslint.md')
    const [install, eslint, plugin, oxlint] = blocksOf(page, 'sh', 'js', 'json')
    const files = {
      'eslint.config.js': eslint,
      'carafe-plugin.js': plugin,
      '.oxlintrc.json': oxlint,
    }
    for (const [name, { code }] of Object.entries(files))
      await writeFile(join(project.folder, name), code)
    const pinned = `eslint@${versions.eslint} typescript-eslint@${versions['typescript-eslint']}`
    await project.shell(install.code.replace('eslint typescript-eslint', pinned))
    await project.shell('npx eslint .', 'npm run lint')

    const slip = "import { todos } from './store.ts'\n\ntodos.apply((all) => all.without('a'))\n"
    await writeFile(join(project.folder, 'src/slip.ts'), slip)
    for (const command of ['npx eslint .', 'npm run lint'])
      expect(await project.shell(`! ${command}`)).toContain('no-unrun-effect')
  })
})
