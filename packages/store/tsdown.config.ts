import { transform } from 'esbuild'
import { defineConfig } from 'tsdown'
import { library } from '../../tsdown.base.ts'

/**
 * An app's minifier cannot shorten property names, so the build shortens those that every app ships.
 * Each is internal wherever it occurs in this package. Copies of different versions share objects
 * with these properties, so an entry never changes once it is released.
 */
const shortNames = {
  queue: 'q',
  queued: 'd',
  runs: 'r',
  inside: 'i',
  commit: 'c',
  listeners: 'l',
  initial: 'n',
  useProps: 'u',
  check: 'k',
  lastFailure: 'f',
  byKey: 'y',
  byRank: 'b',
  idsIn: 'h',
  reach: 'e',
  inputs: 'p',
  rank: 'a',
}

const shortenProperties = {
  name: 'shorten-properties',
  renderChunk: async (code: string, { fileName }: { fileName: string }) => {
    if (!/\.c?js$/.test(fileName)) return null
    const mangleProps = new RegExp(`^(${Object.keys(shortNames).join('|')})$`)
    return (await transform(code, { mangleProps, mangleCache: shortNames })).code
  },
}

export default defineConfig({
  ...library,
  entry: ['src/index.ts', 'src/*/index.ts'],
  plugins: [shortenProperties],
})
