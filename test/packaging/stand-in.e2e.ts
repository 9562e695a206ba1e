import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readJson, standIn } from './packages.ts'
import { installed, projectWith, run } from './project.ts'

const original = readJson(installed('react-redux'), 'package.json')

/** A project that has the package under react-redux's name. */
const migrated = async () => {
  const { name, peerDependencies } = standIn.manifest
  const project = await projectWith([name, ...Object.keys(peerDependencies)])
  await rename(join(project, 'node_modules', name), join(project, 'node_modules/react-redux'))
  return project
}

test('it has the entries and the minor version of the react-redux that it is compared with', () => {
  const outline = ({ exports, version }) => [Object.keys(exports).sort(), version.split('.', 2)]
  expect(outline(standIn.manifest)).toEqual(outline(original))
})

test.each(['await import', 'require'])("by %s, each entry holds compat's values", async (load) => {
  const code = `(async () => {
    const compat = ${load}('@carafe/store-react/compat')
    const same = (entry) => Object.keys(compat).filter((name) => entry[name] === compat[name]).sort()
    console.log(JSON.stringify([${load}('react-redux'), ${load}('react-redux/alternate-renderers')].map(same)))
  })()`
  const names = Object.keys(await import('react-redux')).sort()

  const printed = await run(await migrated(), [process.execPath, '-e', code])

  expect(JSON.parse(printed)).toEqual([names, names])
})

test('a bundle holds one copy, where the app imports it and a library requires it', async () => {
  const project = await migrated()
  const { metafile } = await build({
    stdin: { contents: "export * from 'react-redux'; require('react-redux')", resolveDir: project },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs).filter((file) => file.endsWith('.cjs'))).toEqual([])
})

test.each(['index.js', 'index.cjs'])('%s is a client boundary', (file) => {
  expect(readFileSync(join(standIn.folder, 'dist', file), 'utf8')).toMatch(/^["']use client["']/)
})

test('react-redux, unlike it, gives Server Components a shallowEqual of their own', async () => {
  const code =
    "import('react-redux').then(({ shallowEqual }) => console.log(String(shallowEqual({}, {}))))"
  const project = await projectWith(['react-redux'])
  expect(await run(project, [process.execPath, '--conditions=react-server', '-e', code])).toBe(
    'true',
  )
})
