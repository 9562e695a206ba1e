import { mkdir, symlink, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { verdictOn } from '../../../packages/react-redux/src/verdict.ts'
import { temporaryFolder } from '../../packaging/project.ts'

const carafe = { name: '@carafe/react-redux', version: '9.3.0' }
const real = { name: 'react-redux', version: '7.2.9' }
const wants = (...names) => Object.fromEntries(names.map((name) => [name, '*']))

/** Writes manifests, given by folder. A string is a link to that folder. */
const projectOf = async (folders) => {
  const project = await temporaryFolder()
  for (const [path, content] of Object.entries(folders)) {
    const folder = join(project, path)
    const isLink = typeof content === 'string'
    await mkdir(isLink ? dirname(folder) : folder, { recursive: true })
    if (isLink) await symlink(join(project, content), folder, 'junction')
    else await writeFile(join(folder, 'package.json'), JSON.stringify(content))
  }
  return project
}

const app = {
  '.': { dependencies: wants('react-redux', 'form', 'absent'), devDependencies: wants('kit') },
  'node_modules/react-redux': carafe,
  'node_modules/form': { name: 'form', peerDependencies: wants('react-redux', 'kit') },
  'node_modules/kit': { name: 'kit', dependencies: wants('drag', 'form') },
  'node_modules/drag': { name: 'drag', dependencies: wants('react-redux') },
}

test('the check passes where the project and all that it reaches get Carafe', async () => {
  expect(verdictOn(await projectOf(app))).toEqual({
    passed: true,
    text: 'ok    this project\nok    form\nok    drag\n\nreact-redux is Carafe everywhere.',
  })
})

test('a library with a copy of its own fails the check, which names it and the cure', async () => {
  const project = await projectOf({ ...app, 'node_modules/drag/node_modules/react-redux': real })
  const { passed, text } = verdictOn(project)
  expect(passed).toBe(false)
  expect(text).toMatch(/ok {4}form\nFAIL {2}drag gets react-redux 7\.2\.9\n[^]*"overrides"/)
})

test('links are followed from where they lead, and leftovers that nothing reaches do not count', async () => {
  const project = await projectOf({
    'apps/shop': { dependencies: wants('drag') },
    'apps/shop/node_modules/drag': 'store/drag/node_modules/drag',
    'apps/shop/node_modules/react-redux': real,
    'store/drag/node_modules/drag': { name: 'drag', dependencies: wants('react-redux') },
    'store/drag/node_modules/react-redux': carafe,
  })
  expect(verdictOn(join(project, 'apps/shop')).passed).toBe(true)
})

test.each([{}, { '.': {} }])(
  'the check fails in a folder with nothing to check: %j',
  async (all) => {
    expect(verdictOn(await projectOf(all))).toEqual({
      passed: false,
      text: expect.stringContaining("the folder of your app's package.json"),
    })
  },
)

test('the command prints the verdict, and its exit code tells a failure', async () => {
  vi.spyOn(process, 'cwd').mockReturnValue(await projectOf({}))
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => {
    vi.restoreAllMocks()
    process.exitCode = undefined
  })
  await import('../../../packages/react-redux/src/check.ts')
  expect([process.exitCode, log.mock.calls]).toEqual([1, [[expect.stringMatching(/^Nothing/)]]])
})
