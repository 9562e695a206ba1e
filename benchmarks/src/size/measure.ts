import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { table } from '../report/format.ts'
import { apps, cores, others, type Bundle } from './budgets.ts'

/** Bytes of a production bundle of the built packages, minified and gzipped, without the framework. */
export const sizeOf = (imports: Bundle['imports']): number => {
  const contents = Object.entries(imports)
    .map(([entry, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${entry}'`)
    .join('\n')
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom', 'preact'],
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env.MODE': '"production"' },
    write: false,
    logLevel: 'error',
  })
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length
}

const bytes = (size: number): string => `${size.toLocaleString('en')} B`

const cells = ({ title, imports, budget }: Bundle): string[] => [
  title,
  bytes(sizeOf(imports)),
  bytes(budget),
]

/** The sections that quote sizes, by file. */
export const sizeSections = (): Record<string, Record<string, string>> => {
  const sizes = table(
    ['Import', 'Size', 'Budget', 'Peers'],
    cores.map((bundle) => [
      ...cells(bundle),
      Object.entries(bundle.peers ?? {})
        .map(([name, imports]) => `${name} ${bytes(sizeOf(imports))}`)
        .join('; '),
    ]),
  )
  const entries = table(['Import', 'Size', 'Budget'], [...apps, ...others].map(cells))
  const quoted = table(
    ['Import', 'Size'],
    [cores[0]!, ...apps].map((bundle) => cells(bundle).slice(0, 2)),
  )
  return { 'README.md': { sizes: quoted }, 'docs/size.md': { sizes, entries } }
}
