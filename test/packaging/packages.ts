import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

export const repository = join(fileURLToPath(import.meta.url), '../../..')

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** The published packages. */
export const packages = readdirSync(join(repository, 'packages')).map((name) => {
  const folder = join(repository, 'packages', name)
  const manifest = readJson(folder, 'package.json')
  return { name: manifest.name, folder, manifest }
})

/** Every entry of every package. An optional peer belongs only to the entry named after it. */
export const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, conditions]) => ({
      specifier: posix.join(name, subpath),
      owner: name,
      folder,
      esm: conditions.import.default,
      cjs: conditions.require.default,
      peers: Object.keys(manifest.peerDependencies).filter(
        (peer) => !manifest.peerDependenciesMeta?.[peer]?.optional || subpath === `./${peer}`,
      ),
    })),
)
