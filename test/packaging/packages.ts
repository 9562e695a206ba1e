import { existsSync, readdirSync, readFileSync } from 'node:fs'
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

/** The package that is installed as `react-redux`. It has no API of its own, and react-redux's version. */
export const standIn = packages.find(({ name }) => name === '@carafe/react-redux')

/** The packages that hold Carafe's API, and share one version. */
export const libraries = packages.filter((one) => one !== standIn)

/** What a package publishes, besides its README and licence: the build, and a stub for each entry. */
export const publishedFiles = ({ folder, manifest }) => [
  'package.json',
  ...manifest.files.flatMap((pattern) =>
    pattern.startsWith('*/')
      ? readdirSync(folder)
          .map((child) => child + pattern.slice(1))
          .filter((file) => existsSync(join(folder, file)))
      : pattern,
  ),
]

/** Every entry of every library. An optional peer belongs only to the entry named after it. */
export const entries = libraries.flatMap(({ name, folder, manifest }) =>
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
