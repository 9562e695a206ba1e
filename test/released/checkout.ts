import { existsSync } from 'node:fs'
import { cp, readdir, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { repository } from '../packaging/packages.ts'
import { remove } from '../packaging/project.ts'
import { checkOutReleased, releasedProject } from '../support/released.ts'
import { applyExcuses } from './excuses.ts'

export const ADAPTERS = ['store-react', 'store-preact', 'store-vanilla']

/**
 * Released tests use these to hydrate, to travel in time or to ask a table what changed. They work
 * through what copies share, so the release's own build of them stands beside today's store.
 */
const SHARED = ['internal/runtime.ts', 'core/runtime.ts', 'core/time-travel.ts', 'values/table.ts']

/** The folder of a built package, such as "store", of "today" or of a release. */
export const builtPackage = async (version, name) =>
  version === 'today'
    ? join(repository, 'packages', name)
    : join(await releasedProject(version), 'node_modules/@carafe', name)

const isSource = (file) => file.endsWith('.ts') && !/\b(test|e2e)\b/.test(file)

/** Takes a package's source away, and has its entries lead to a version's build. Its tests stay. */
const replaceSource = async (root, name, release, version) => {
  const folder = join(root, 'packages', name)
  for (const file of ['package.json', 'dist'])
    await cp(join(await builtPackage(version, name), file), join(folder, file), { recursive: true })
  await cp(join(await builtPackage(release, name), 'dist'), join(folder, 'released'), {
    recursive: true,
  })
  const sources = (await readdir(join(folder, 'src'), { recursive: true })).filter(isSource)
  for (const file of sources) {
    const path = join(folder, 'src', file)
    const from = (build) => `export * from '${join(folder, build, file.replace(/ts$/, 'js'))}'`
    if (basename(file) === 'index.ts') await writeFile(path, from('dist'))
    else if (SHARED.includes(file)) await writeFile(path, `// @ts-nocheck\n${from('released')}`)
    else await remove(path)
  }
}

/**
 * A release's tests and examples on today's store, in a folder for the caller to remove. The adapters
 * are the build of "today", the "released" build, or the released "source".
 */
export const releasedCheckout = async (release, adapters) => {
  const root = await checkOutReleased(release)
  await replaceSource(root, 'store', release, 'today')
  if (adapters !== 'source')
    for (const name of ADAPTERS)
      await replaceSource(root, name, release, adapters === 'today' ? 'today' : release)
  // The stand-in's tests import its command by the source's file names.
  const standIn = 'packages/react-redux/src'
  if (adapters === 'today' && existsSync(join(root, standIn)))
    await cp(join(repository, standIn), join(root, standIn), { recursive: true })
  await applyExcuses(root, release, adapters)
  return root
}
