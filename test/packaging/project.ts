import { execFile } from 'node:child_process'
import { cp, mkdir, mkdtemp, realpath, rename, rm, symlink, writeFile } from 'node:fs/promises'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { packages, publishedFiles, repository } from './packages.ts'

/** What npm, pnpm and Vitest tell their scripts. It would let a project find this repository's tools. */
const INHERITED =
  /^(NODE_(PATH|ENV)|INIT_CWD|npm_(?!config_)|npm_config_(local_prefix|user_agent|loglevel)|PNPM_(SCRIPT|PACKAGE))/i

/** The environment of a user's own shell. */
export const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
}

/** Runs a program and gives what it printed. A failure's message holds all of its output. */
export const run = async (cwd, [program, ...args], variables = {}) => {
  try {
    const options = { cwd, env: { ...environment, ...variables }, maxBuffer: Infinity }
    return (await promisify(execFile)(program, args, options)).stdout.trim()
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause })
  }
}

export const makeFolder = async () => realpath(await mkdtemp(join(tmpdir(), 'carafe-')))

export const remove = (folder) => rm(folder, { recursive: true, force: true, maxRetries: 5 })

/** An empty folder outside the repository, for the current test. */
export const temporaryFolder = async () => {
  const folder = await makeFolder()
  onTestFinished(() => remove(folder))
  return folder
}

/** Packs a package as it is built now, to the path `tarball`. Gives the files in it. */
export const pack = async ({ folder, manifest }, tarball) => {
  // A copy without scripts is packed, since `prepare` would rebuild files that other tests are reading.
  const copy = await makeFolder()
  try {
    await cp(folder, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' })
    await writeFile(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
    const [packed] = Object.values(JSON.parse(await run(copy, ['npm', 'pack', '--json'])))
    await rename(join(copy, packed.filename), tarball)
    return packed.files.map(({ path }) => path)
  } finally {
    await remove(copy)
  }
}

/** Where the repository has a dependency installed. */
export const installed = (name, homes = [repository, ...packages.map(({ folder }) => folder)]) =>
  homes.map((home) => join(home, 'node_modules', name)).find(existsSync)

/**
 * A project for the current test that holds the named packages and nothing else, made without the
 * network. Carafe's are copies of what is published, so they cannot reach the repository's modules.
 */
export const projectWith = async (names, homes) => {
  const project = await temporaryFolder()
  for (const name of new Set(names)) {
    const target = join(project, 'node_modules', name)
    const own = packages.find((candidate) => candidate.name === name)
    await mkdir(dirname(target), { recursive: true })
    if (!own) await symlink(installed(name, homes), target, 'junction')
    for (const file of own ? publishedFiles(own) : [])
      await cp(join(own.folder, file), join(target, file), { recursive: true })
  }
  return project
}
