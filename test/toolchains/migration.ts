import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { readJson } from '../packaging/packages.ts'
import { projectForSuite } from './project.ts'
import { pinned } from './versions.ts'

const [npm, pnpm, yarn, check, goBack] = blocksOf(
  readPage('docs/guides/leaving-redux.md'),
  'sh',
).map(({ code }) => code)

/** The commands of docs/guides/leaving-redux.md. */
export const commands = { replace: { npm, pnpm, yarn }, check, goBack }

/** Builds the shop into `dist`. Minifying would only take time. */
export const WEBPACK =
  'webpack --mode production --no-optimization-minimize && cp public/index.html dist'

const commit = (message) => `git add . && git commit -qm '${message}'`

const libraries = pinned(
  '@hello-pangea/dnd',
  '@reduxjs/toolkit',
  'react',
  'react-dom',
  'react-redux',
  'redux',
  'redux-persist',
)

/**
 * Gives the current suite the shop in `apps`, as a team would have it: installed and committed with
 * the real react-redux, and then taken through the one line of docs/guides/leaving-redux.md.
 */
export const migratedShop = (manager, { apps = [], dependencies, tools, prepare = [] }) => {
  const project = projectForSuite(['shop', ...apps], {
    dependencies: { ...libraries, ...dependencies },
    devDependencies: tools,
  })
  beforeAll(() =>
    project.shell(
      'git init -q && git config user.name Test && git config user.email test@example.com',
      'git config commit.gpgsign false && echo node_modules > .gitignore',
      ...prepare,
      `${manager} install`,
      commit('Start'),
      commands.replace[manager],
      commit('Replace react-redux'),
    ),
  )
  return project
}

/** Tests that the documented check passes, and names the project and each of its libraries. */
export const testTheCheck = (project, ...others) =>
  test('the check finds Carafe under the app and under each library', async () => {
    const names = ['this project', '@hello-pangea/dnd', '@reduxjs/toolkit', ...others]
    const passed = (await project.shell(commands.check)).match(/(?<=^ok +)\S.*/gm)
    expect(passed.sort()).toEqual(names.sort())
  })

/** Takes the documented way back. */
export const goBackWith = async (manager, project) => {
  await project.shell(commands.goBack, `${manager} install`)
  expect(readJson(project.folder, 'node_modules/react-redux/package.json').name).toBe('react-redux')
  await expect(project.shell(commands.check)).rejects.toThrow('Cannot find module')
}

/** The two share a context, so a page that works proves nothing about which of them it runs. */
export const expectOnlyCarafeIn = async (project, outDir) => {
  const folder = join(project.folder, outDir)
  const files = (await readdir(folder, { recursive: true })).filter((file) => file.endsWith('.js'))
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file), 'utf8')))
  const holds = (word) => texts.some((text) => text.includes(word))
  expect({
    compat: holds('addNestedSub'),
    original: holds('useSyncExternalStoreWithSelector'),
  }).toEqual({ compat: true, original: false })
}

/** Uses RTK Query, `connect`, drag and drop, redux-persist and a plain reducer in an open page. */
export const expectWorkingShop = async ({ page, errors }) => {
  const expectText = (selector, text) => expect.poll(() => page.textContent(selector)).toBe(text)
  await expectText('h1', 'Tea is on offer')

  await page.click('#count')
  await expect.poll(() => page.evaluate(() => localStorage['persist:shop'])).toContain('"1"')
  await page.reload()
  await expectText('#count', '1 in the cart')
  await page.click('#double')
  await expectText('#count', '2 in the cart')

  await page.focus('li')
  for (const [key, announced] of [
    ['Space', 'lifted'],
    ['ArrowDown', 'to position 2'],
    ['Space', 'dropped'],
  ]) {
    await page.keyboard.press(key)
    await expect.poll(() => page.textContent('[id^=rfd-announcement]')).toContain(announced)
  }
  await expectText('ul', 'jamtea')
  expect(errors).toEqual([])
}

/** The block of docs/reference/react-redux.md that sets an alias in that file, as a command that writes it. */
export const writeAlias = (file) => {
  const blocks = blocksOf(readPage('docs/reference/react-redux.md'), 'js', 'json')
  const { code } = blocks.find(({ code, language }) =>
    file.endsWith('.json') ? language === 'json' : code.startsWith(`// ${file}`),
  )
  return `cat > ${file} <<'END'\n${code}END`
}
