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

/** A project that emits declarations can name `Store` or `IO` only if it has loaded the main entry. */
const loadMainTypes = (): void => {
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    const format = /.[\\/]index\.d\.(c?)ts$/.exec(file)?.[1]
    if (format === undefined) continue
    const [path, line] = [`dist/${file}`, `import "../index.${format}js";\n`]
    writeFileSync(path, line + readFileSync(path, 'utf8').replace(line, ''))
  }
}

export default defineConfig({
  ...library,
  entry: ['src/index.ts', 'src/*/index.ts'],
  hooks: { 'build:done': loadMainTypes },
  plugins: [shortenProperties],
})
