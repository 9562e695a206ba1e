import { transform } from 'esbuild'
import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { basename, delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { libraries, packages, readJson, standIn } from '../packaging/packages.ts'
import { environment, installed, makeFolder, remove, run } from '../packaging/project.ts'
import { snapshot } from '../support/snapshot.ts'
import { projectForSuite } from '../toolchains/project.ts'
import { pinned } from '../toolchains/versions.ts'
import { confinedTo, listen, startRegistry } from './registry.ts'

const TRIAL = `---
'@carafe/store': minor
'@carafe/react-redux': patch
---

A trial, which
has two lines.
`

const [major, minor] = libraries[0].manifest.version.split('.').map(Number)
const NEXT = `${major}.${minor + 1}.0`

let workshop, clone, registry, confined, PATH

const inClone = (command, variables) => run(clone, ['sh', '-ec', command], { ...variables, PATH })
const publish = (options = '') => inClone(`npm run release:publish -- ${options} 2>&1`, confined)
const folderOf = ({ folder }) => join(clone, 'packages', basename(folder))
const manifestOf = (one) => readJson(folderOf(one), 'package.json')
const published = async ({ name }) => (await fetch(registry.address + name)).json()

beforeAll(async () => {
  workshop = await makeFolder()
  clone = join(workshop, 'carafe')
  await snapshot(clone)
  await writeFile(join(clone, '.changeset/trial.md'), TRIAL)

  // Whoever releases needs no pnpm of their own.
  await mkdir(join(workshop, 'bin'))
  await writeFile(join(workshop, 'bin/pnpm'), '#!/bin/sh\nexit 127\n', { mode: 0o755 })
  PATH = join(workshop, 'bin') + delimiter + environment.PATH

  // These could name another registry.
  expect(existsSync(join(clone, '.npmrc'))).toBe(false)
  expect(packages.filter(({ manifest }) => manifest.publishConfig)).toEqual([])
  registry = await startRegistry(workshop, inject('registry'))
  confined = {
    ...(await confinedTo(registry.address, workshop)),
    GITHUB_SERVER_URL: 'https://example.com',
    GITHUB_REPOSITORY: 'team/carafe',
  }
  expect(await inClone('npm config get registry', confined)).toBe(registry.address)
})

afterAll(() => {
  registry?.close()
  return remove(workshop)
})

test('nothing is published while a changeset waits', () =>
  expect(publish()).rejects.toThrow('Run `npm run release:version`'))

describe('release:version', () => {
  beforeAll(() => inClone('npm run release:version'))

  test("gives the libraries one version, and the stand-in keeps react-redux's major", () => {
    expect(libraries.map((one) => manifestOf(one).version)).toEqual(libraries.map(() => NEXT))
    expect(manifestOf(standIn).version).toMatch(/^9\./)
    expect(manifestOf(standIn).version).not.toBe(standIn.manifest.version)
  })

  test('raises the floor of every range of ours, and keeps its ceiling', () => {
    const ranges = packages
      .map(manifestOf)
      .flatMap((one) => [one.peerDependencies, one.devDependencies].flatMap(Object.entries))
      .filter(([name]) => name.startsWith('@carafe/'))
    expect(new Set(ranges.map(([, range]) => range))).toEqual(new Set([`>=${NEXT} <2`]))
  })

  test('writes a changelog of what the changesets say, with no hash and no list of packages', async () => {
    const changelog = await readFile(join(folderOf(standIn), 'CHANGELOG.md'), 'utf8')
    expect(changelog).toContain(`## ${manifestOf(standIn).version}\n`)
    expect(changelog).toContain('\n- A trial, which\n  has two lines.\n')
    expect(changelog).not.toMatch(/Updated dependencies|^- [0-9a-f]{7}: /m)
  })

  test('leaves a lockfile that installs, and files that are formatted', async () => {
    await inClone('npm run setup')
    const check =
      'node_modules/.bin/prettier --check packages/*/package.json packages/*/CHANGELOG.md'
    expect(await inClone(check)).toContain('All matched files')
  })

  test('has nothing to do a second time', () =>
    expect(inClone('node scripts/release/version.js')).rejects.toThrow('nothing to version'))

  test('is not published until it is committed', () =>
    expect(publish()).rejects.toThrow('`git status` is not clean'))
})

describe('release:publish', () => {
  beforeAll(() => inClone('git add . && git commit -m Version'))

  test('in this rehearsal, cannot send a package to another registry', async () => {
    const methods = new Set()
    const other = await listen(
      createServer((request, response) => {
        methods.add(request.method)
        response.writeHead(404).end()
      }),
    )
    onTestFinished(other.close)
    await expect(publish(`--registry=${other.address}`)).rejects.toThrow('ENEEDAUTH')
    expect([...methods]).toEqual(['GET'])
  })

  test('publishes and tags each package, with the repository in which it runs', async () => {
    await publish()

    const tags = (await inClone('git tag')).split('\n')
    for (const one of packages) {
      const { name, version, peerDependencies } = manifestOf(one)
      const manifest = (await published(one)).versions[version]
      expect(manifest.peerDependencies).toEqual(peerDependencies)
      expect(manifest.repository).toEqual({
        type: 'git',
        url: 'git+https://example.com/team/carafe.git',
        directory: `packages/${basename(one.folder)}`,
      })
      expect(tags).toContain(`${name}@${version}`)
    }
    expect(await inClone('git status --porcelain')).toBe('')
  })

  test('passes over what is published already', async () => {
    expect((await publish()).match(/is published already/g)).toHaveLength(packages.length)
  })
})

/** Shows the list of the README's first example, and clicks its row. */
const APP = `
  import { createRequire } from 'node:module'
  const { JSDOM } = createRequire(import.meta.url)(${JSON.stringify(installed('jsdom'))})
  globalThis.window = new JSDOM().window
  globalThis.document = window.document
  globalThis.navigator ??= window.navigator
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const { act, createElement } = await import('react')
  const { createRoot } = await import('react-dom/client')
  const { List } = await import('./example.mjs')
  const host = document.body.appendChild(document.createElement('div'))
  await act(() => createRoot(host).render(createElement(List)))
  console.log(host.innerHTML)
  await act(() => host.querySelector('button').click())
  console.log(host.innerHTML)
  process.exit()`

const [npmSwap, pnpmSwap, yarnSwap, check] = blocksOf(
  readPage('packages/react-redux/README.md'),
  'sh',
).map(({ code }) => code)

describe.each([
  ['npm', 'npm install', npmSwap],
  ['pnpm', 'pnpm add', pnpmSwap],
  ['yarn', 'yarn add', yarnSwap],
])('an app on %s', (_, add, swap) => {
  const project = projectForSuite([], {
    dependencies: pinned('@hello-pangea/dnd', 'react', 'react-dom', 'react-redux', 'redux'),
  })
  const write = (file, text) => writeFile(join(project.folder, file), text)

  beforeAll(() => write('.npmrc', `@carafe:registry=${registry.address}\n`))

  test("installs Carafe by name, and runs the README's first example", async () => {
    const [{ code }] = blocksOf(readPage('README.md'), 'tsx')
    await write('example.mjs', (await transform(code, { loader: 'tsx', jsx: 'automatic' })).code)
    await write('app.mjs', APP)

    await project.shell(`${add} @carafe/store @carafe/store-react`)

    expect(readJson(project.folder, 'node_modules/@carafe/store/package.json').version).toBe(NEXT)
    expect(existsSync(join(project.folder, 'node_modules/@carafe/store/CHANGELOG.md'))).toBe(true)
    expect((await project.shell('node app.mjs')).split('\n')).toEqual([
      '<button>Fill the carafe</button>',
      '<button><s>Fill the carafe</s></button>',
    ])
  })

  test('swaps react-redux by its alias, for its libraries too', async () => {
    await project.shell(swap)

    expect(await project.shell(check)).toMatch(/ok +@hello-pangea\/dnd[^]*Carafe everywhere/)
    const isCompat = `require('react-redux').connect === require('@carafe/store-react/compat').connect`
    expect(await project.shell(`node -p "${isCompat}"`)).toBe('true')
  })
})
