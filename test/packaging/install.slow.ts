import { cp, mkdir, writeFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { snapshot } from '../support/snapshot.ts'
import { readJson, repository } from './packages.ts'
import { environment, installed, makeFolder, remove, run, temporaryFolder } from './project.ts'

const [nameRepository, pack, npmTarballs, pnpmTarballs, findCommit, npmGit, pnpmGit, ...untested] =
  blocksOf(readPage('docs/install.md'), 'sh').map(({ code }) => code)

/** For each adapter: what docs/install.md says to install with it, and a view of `store` in `host`. */
const adapters = {
  'store-react': {
    peers: 'react react-dom',
    view: `
      const { createElement, act } = await import('react')
      const { createRoot } = await import('react-dom/client')
      globalThis.IS_REACT_ACT_ENVIRONMENT = true
      await act(() => createRoot(host).render(createElement(() => adapter.useState(store))))`,
  },
  'store-preact': {
    peers: 'preact',
    view: `
      const { h, render } = await import('preact')
      const { act } = await import('preact/test-utils')
      await act(() => render(h(() => adapter.useState(store)), host))`,
  },
  'store-vanilla': {
    peers: '',
    view: `
      const act = (effect) => effect()
      adapter.mount(() => () => (host.textContent = adapter.useState(store)), host)`,
  },
}

const appFor = (name) => `
  import { createRequire } from 'node:module'
  const { JSDOM } = createRequire(import.meta.url)(${JSON.stringify(installed('jsdom'))})
  globalThis.window = new JSDOM().window
  globalThis.document = window.document
  globalThis.navigator ??= window.navigator
  const { create } = await import('@carafe/store')
  const adapter = await import('@carafe/${name}')
  const store = create(() => 'empty')()
  const host = document.createElement('p')
  ${adapters[name].view}
  const before = host.textContent
  await act(store.apply(() => 'full'))
  console.log(before, host.textContent)
  process.exit()`

let workshop, url

/** Runs commands as a user would, with the repository's version of pnpm on the path. */
const shell = (cwd, ...commands) =>
  run(
    cwd,
    ['sh', '-ec', [nameRepository.replace('REPOSITORY_URL', `'${url}'`), ...commands].join('\n')],
    { PATH: join(workshop, 'bin') + delimiter + environment.PATH, TMPDIR: workshop },
  )

const emptyProject = async () => {
  const project = await temporaryFolder()
  await writeFile(join(project, 'package.json'), '{ "private": true }')
  return project
}

const expectWorkingView = async (project, name) => {
  await writeFile(join(project, 'app.mjs'), appFor(name))
  expect(await shell(project, 'node app.mjs')).toBe('empty full')
}

beforeAll(async () => {
  workshop = await makeFolder()
  const source = join(workshop, 'carafe')
  url = pathToFileURL(source).href

  await snapshot(source)

  const { packageManager } = readJson(repository, 'package.json')
  await mkdir(join(workshop, 'bin'))
  await writeFile(
    join(workshop, 'bin/pnpm'),
    `#!/bin/sh\nexec npx --yes ${packageManager} "$@"\n`,
    {
      mode: 0o755,
    },
  )
})

afterAll(() => remove(workshop))

test('docs/install.md has no command besides those that are run here', () => {
  expect(untested).toEqual([])
})

describe('from tarballs', () => {
  beforeAll(() => shell(workshop, pack))

  describe.each([
    ['npm', npmTarballs],
    ['pnpm', pnpmTarballs],
  ])('with %s', (_, command) => {
    test.each(Object.keys(adapters))('%s shows a store', async (name) => {
      const project = await emptyProject()
      await cp(join(workshop, 'vendor'), join(project, 'vendor'), { recursive: true })

      await shell(
        project,
        command.replace('store-react', name).replace('react react-dom', adapters[name].peers),
      )

      await expectWorkingView(project, name)
    })
  })
})

describe('by git URL', () => {
  test.each([
    ['npm', npmGit],
    ['pnpm', pnpmGit],
  ])('with %s, store-react shows a store', async (_, command) => {
    const project = await emptyProject()

    await shell(project, findCommit, command)

    await expectWorkingView(project, 'store-react')
  })
})

describe("the repository's root", () => {
  test('is refused by npm, with the right command', async () => {
    const project = await emptyProject()

    await expect(shell(project, 'npm install "git+$url"')).rejects.toThrow('::path:packages/store')

    expect(readJson(project, 'package.json')).toEqual({ private: true })
  })

  test('gives the right command when it is imported, where install scripts are off', async () => {
    const project = await emptyProject()
    await shell(project, 'pnpm add --ignore-scripts "git+$url"')

    await expect(shell(project, `node -e "import('carafe')"`)).rejects.toThrow('pnpm add')
  })
})
