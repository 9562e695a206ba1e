import { cp, mkdir, readdir, realpath, symlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { publishedFiles, readJson, repository } from '../packaging/packages.ts'
import { installed, makeFolder, remove, run } from '../packaging/project.ts'
import { cached } from './cache.ts'

const COMMITS = {
  d4f09ac: 'd4f09ac662403501a7691e14c51754df57344ccd',
  '222d8b6': '222d8b627d9c298b30d641a3f1fcb510a38e09d2',
}

/** The commits that users have, oldest first. */
export const RELEASES = Object.keys(COMMITS)

/** That release and the later ones: those that have what it added. */
export const since = (release) => RELEASES.slice(RELEASES.indexOf(release))

const assertHistory = (release) =>
  run(repository, ['git', 'cat-file', '-e', `${COMMITS[release]}^{commit}`]).catch((cause) => {
    throw new Error(
      `The released commit ${release} is not in this copy of the repository. ` +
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
      : (installed(name, [join(repository, workspace)]) ?? installed(name))
    if (!target) continue
    const link = join(root, workspace, 'node_modules', name)
    await mkdir(dirname(link), { recursive: true })
    await symlink(await realpath(target), link, 'junction')
  }
}

/** The paths of a release's files. */
export const filesOf = async (release) => {
  await assertHistory(release)
  return (await run(repository, ['git', 'ls-tree', '-r', '--name-only', COMMITS[release]])).split(
    '\n',
  )
}

/** A release's files, ready to build and test, in a temporary folder for the caller to remove. */
export const checkOutReleased = async (release) => {
  await assertHistory(release)
  const root = await makeFolder()
  await run(repository, ['git', 'archive', '--output', join(root, 'files.tar'), COMMITS[release]])
  await run(root, ['tar', '-xf', 'files.tar'])
  const workspaces = [await foldersIn(root, 'packages'), await foldersIn(root, 'examples')]
  for (const workspace of ['.', ...workspaces.flat()]) await linkDependencies(root, workspace)
  return root
}

/**
 * Builds a release on first use. Gives a project whose node_modules holds its packages as
 * they were published, so `@carafe/store` imported from that folder is the released one.
 *
 * @example
 * esbuild.build({ stdin: { contents, resolveDir: await releasedProject('222d8b6') }, bundle: true })
 */
export const releasedProject = (release) =>
  cached(`released@${COMMITS[release]}`, async (project) => {
    const root = await checkOutReleased(release)
    try {
      for (const workspace of await foldersIn(root, 'packages')) {
        const folder = join(root, workspace)
        const tsdown = join(folder, 'node_modules/tsdown')
        await run(folder, ['node', join(tsdown, readJson(tsdown, 'package.json').bin.tsdown)])
        const manifest = readJson(folder, 'package.json')
        for (const file of publishedFiles({ folder, manifest }))
          await cp(join(folder, file), join(project, 'node_modules', manifest.name, file), {
            recursive: true,
          })
      }
    } finally {
      await remove(root)
    }
  })
