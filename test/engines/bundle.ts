import { build } from 'esbuild'
import { join } from 'node:path'
import { repository } from '../packaging/packages.ts'

/** Bundles a fixture with the built packages. `process.env` is left as it is written. */
export const bundle = async (fixture, { nodePaths = [], ...options } = {}) => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'fixtures', fixture)],
    nodePaths: [
      ...['examples/users', 'packages/store'].map((home) => join(repository, home, 'node_modules')),
      ...nodePaths,
    ],
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'iife',
    bundle: true,
    write: false,
    ...options,
  })
  return outputFiles[0].text
}
