import { cp, readdir, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { repository } from '../packaging/packages.ts'
import { remove } from '../packaging/project.ts'
import { checkOutReleased, releasedProject } from '../support/released.ts'

export const ADAPTERS = ['store-react', 'store-preact', 'store-vanilla']

/** The folder of a built package, such as "store", in either version. */
export const builtPackage = async (version, name) =>
  version === 'today'
    ? join(repository, 'packages', name)
    : join(await releasedProject(), 'node_modules/@carafe', name)

const isSource = (file) => file.endsWith('.ts') && !/\b(test|e2e)\b/.test(file)

/** Takes a package's source away, and has its entries lead to a build. Its tests stay. */
const replaceSource = async (folder, build) => {
  for (const file of ['package.json', 'dist'])
    await cp(join(build, file), join(folder, file), { recursive: true })
  const sources = (await readdir(join(folder, 'src'), { recursive: true })).filter(isSource)
  for (const file of sources) {
    const path = join(folder, 'src', file)
    const entry = `${file === 'index.ts' ? '..' : '../..'}/dist/${file.replace(/ts$/, 'js')}`
    if (basename(file) === 'index.ts') await writeFile(path, `export * from '${entry}'`)
    else await remove(path)
  }
}

/**
 * The released commit's tests and examples on today's store, for the current test. The adapters are
 * the build of "today", the "released" build, or the released "source".
 */
export const releasedCheckout = async (adapters) => {
  const root = await checkOutReleased()
  onTestFinished(() => remove(root))
  const replace = async (name, version) =>
    replaceSource(join(root, 'packages', name), await builtPackage(version, name))
  await replace('store', 'today')
  if (adapters !== 'source') for (const name of ADAPTERS) await replace(name, adapters)
  return root
}
