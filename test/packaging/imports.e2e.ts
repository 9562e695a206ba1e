import { build } from 'esbuild'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { entries, packages, standIn } from './packages.ts'

const publicEntries = entries.map(({ specifier }) => specifier)

/** The command that checks an installation runs in Node, and no app imports it. */
const command = join(standIn.folder, 'dist/check.js')

/** What a package's published files may name outside itself. */
const mayImport = ({ peerDependencies }, name) => {
  const peer = name.match(/^(@[^/]+\/)?[^/]+/)[0]
  if (!(peer in peerDependencies)) return false
  if (peer.startsWith('@carafe/')) return publicEntries.includes(name)
  return peer !== 'preact' || name === 'preact' || name === 'preact/hooks'
}

/** The imports in a folder, of types too. */
const importsUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.c?[jt]sx?$/.test(file) && !/\.(test|test-d|e2e)\./.test(file))
    .map((file) => join(folder, file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, 'utf8'), true, true)
        .importedFiles.map(({ fileName }) => ({ file, name: fileName })),
    )

describe.each(packages)('$name', ({ folder, manifest }) => {
  test('has no dependencies', () => {
    expect({ ...manifest.dependencies, ...manifest.optionalDependencies }).toEqual({})
  })

  test("is built from its own files, never another package's", () => {
    const isOwn = (path) =>
      path.startsWith(join(folder, 'src') + sep) || path === join(folder, 'package.json')
    const strays = importsUnder(join(folder, 'src')).filter(
      ({ file, name }) => name.startsWith('.') && !isOwn(join(dirname(file), name)),
    )
    expect(strays).toEqual([])
  })

  test('has no cycle of imports, even of types', () => {
    let imports = importsUnder(join(folder, 'src'))
      .filter(({ name }) => name.startsWith('.'))
      .map(({ file, name }) => ({ from: file, to: join(dirname(file), name) }))
    // An import of a file that imports nothing is in no cycle. What cannot be peeled off is.
    for (let count; count !== imports.length;) {
      count = imports.length
      const importers = new Set(imports.map(({ from }) => from))
      imports = imports.filter(({ to }) => importers.has(to))
    }
    expect(imports).toEqual([])
  })

  test("imports only its peers' public entries, and never preact/compat", () => {
    const imports = importsUnder(join(folder, 'dist')).filter(
      ({ file, name }) => !(file === command && name.startsWith('node:')),
    )
    expect(imports).not.toEqual([])
    expect(
      imports.filter((one) => !one.name.startsWith('.') && !mayImport(manifest, one.name)),
    ).toEqual([])
  })
})

test.each(entries.filter(({ specifier, owner }) => specifier === owner))(
  "$specifier loads none of its package's opt-in entries",
  async ({ owner, folder, esm }) => {
    const { metafile } = await build({
      absWorkingDir: folder,
      entryPoints: [esm],
      bundle: true,
      packages: 'external',
      metafile: true,
      write: false,
    })
    const optIn = entries
      .filter((entry) => entry.owner === owner && entry.specifier !== owner)
      .map((entry) => dirname(entry.esm) + '/')

    expect(
      Object.keys(metafile.inputs).filter((file) =>
        optIn.some((path) => `./${file}`.startsWith(path)),
      ),
    ).toEqual([])
  },
)
