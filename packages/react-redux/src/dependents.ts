import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

type Ranges = Record<string, string>

interface Manifest {
  name?: string
  version?: string
  dependencies?: Ranges
  devDependencies?: Ranges
  optionalDependencies?: Ranges
  peerDependencies?: Ranges
}

/** A package that asks for react-redux, and the one that it gets under that name. */
export interface Dependent {
  name: string
  gets: Manifest
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) as Manifest

/** Looks a package up as Node does. `require.resolve` would refuse one that hides its manifest. */
const locate = (name: string, from: string): string | undefined => {
  const folder = join(from, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder)
  return dirname(from) === from ? undefined : locate(name, dirname(from))
}

/** Finds the project's own use of react-redux, and that of every package that it reaches. */
export const dependentsIn = (project: string): Dependent[] => {
  const root = realpathSync(project)
  const dependents: Dependent[] = []
  // The set grows during the loop.
  const folders = new Set([root])
  for (const folder of folders) {
    const manifest = manifestIn(folder)
    const wanted = Object.keys({
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.peerDependencies,
      ...(folder === root ? manifest.devDependencies : {}),
    })
    for (const name of wanted) {
      const found = locate(name, folder)
      if (!found) continue
      if (name !== 'react-redux') folders.add(found)
      else {
        const user = folder === root ? 'this project' : (manifest.name ?? folder)
        dependents.push({ name: user, gets: manifestIn(found) })
      }
    }
  }
  return dependents
}
