import { transform } from 'esbuild'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'
import { library } from '../../tsdown.base.ts'
import { SHORT_NAMES } from './src/protocol.ts'

const shortenProperties = {
  name: 'shorten-properties',
  renderChunk: async (code: string, { fileName }: { fileName: string }) => {
    if (!/\.c?js$/.test(fileName)) return null
    const mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join('|')})$`)
    return (await transform(code, { mangleProps, mangleCache: SHORT_NAMES })).code
  },
}

/** Beside the main entry's, the types of these entries occur in another's signatures. */
const BORROWED: Record<string, string[]> = { offline: ['patch/', 'persist/', 'table/'] }

/** A project that emits declarations can name a type, such as `Store`, only if it has loaded its entry. */
const loadSharedTypes = (): void => {
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    const [, entry, format] = /(.+)[\\/]index\.d\.(c?)ts$/.exec(file) ?? []
    if (entry === undefined) continue
    const path = `dist/${file}`
    const lines = ['', ...(BORROWED[entry] ?? [])]
      .map((folder) => `import "../${folder}index.${format}js";\n`)
      .join('')
    writeFileSync(path, lines + readFileSync(path, 'utf8').replace(lines, ''))
  }
}

export default defineConfig({
  ...library,
  entry: ['src/index.ts', 'src/*/index.ts'],
  hooks: { 'build:done': loadSharedTypes },
  plugins: [shortenProperties],
})
