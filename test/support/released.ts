import { cp, mkdir, readdir, realpath, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { readJson, repository } from '../packaging/packages.ts'
import { installed, makeFolder, remove, run } from '../packaging/project.ts'
import { cached } from './cache.ts'

/** The commit that users have. */
const RELEASED = 'd4f09ac662403501a7691e14c51754df57344ccd'

const assertHistory = () =>
  run(repository, ['git', 'cat-file', '-e', `${RELEASED}^{commit}`]).catch((cause) => {
    throw new Error(
      `The released commit, ${RELEASED.slice(0, 7)}, is not in this copy of the repository. ` +
        'Use a git clone with its history: in a shallow one, run `git fetch --unshallow`.',
      { cause },
    )
  })

const foldersIn = async (root, parent) =>
  (await readdir(join(root, parent))).map((name) => join(parent, name))

/** Gives a workspace the dependencies that it names: Carafe from the checkout, the rest as installed here. */
const linkDependencies = async (root, workspace) => {
  const { dependencies, devDependencies } = readJson(root, workspace, 'package.json')
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    const target = name.startsWith('@carafe/')
      ? join(root, name.replace('@carafe', 'packages'))
      : installed(name, [join(repository, workspace), repository])
    if (!target) continue
    const link = join(root, workspace, 'node_modules', name)
    await mkdir(dirname(link), { recursive: true })
    await symlink(await realpath(target), link, 'junction')
  }
}

/** The released commit's files, ready to build and test, in a temporary folder for the caller to remove. */
export const checkOutReleased = async () => {
  await assertHistory()
  const root = await makeFolder()
  await run(repository, ['git', 'archive', '--output', join(root, 'files.tar'), RELEASED])
  await run(root, ['tar', '-xf', 'files.tar'])
  const workspaces = [await foldersIn(root, 'packages'), await foldersIn(root, 'examples')]
  for (const workspace of ['.', ...workspaces.flat()]) await linkDependencies(root, workspace)
  return root
}

/**
 * Builds the released commit on first use. Gives a project whose node_modules holds its packages as
 * they were published, so `@carafe/store` imported from that folder is the released one.
 *
 * @example
 * esbuild.build({ stdin: { contents, resolveDir: await releasedProject() }, bundle: true })
 */
export const releasedProject = () =>
  cached(`released@${RELEASED}`, async (project) => {
    const root = await checkOutReleased()
    try {
      for (const workspace of await foldersIn(root, 'packages')) {
        const folder = join(root, workspace)
        const tsdown = join(folder, 'node_modules/tsdown')
        await run(folder, ['node', join(tsdown, readJson(tsdown, 'package.json').bin.tsdown)])
        const { name, files } = readJson(folder, 'package.json')
        for (const file of ['package.json', ...files])
          await cp(join(folder, file), join(project, 'node_modules', name, file), {
            recursive: true,
          })
      }
    } finally {
      await remove(root)
    }
  })
