import { execFile } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const inPackage = (name, file = '') => new URL(`../../packages/${name}/${file}`, import.meta.url)
const entriesOf = async (name) => {
  const { exports } = JSON.parse(await readFile(inPackage(name, 'package.json'), 'utf8'))
  return Object.entries(exports).filter(([, target]) => target.import)
}

test.each(['import', 'require'])(
  'the core loads by %s and works under the react-server condition',
  async (way) => {
    const names = (await entriesOf('store')).map(([subpath]) => '@carafe/store' + subpath.slice(1))
    const program = `(async () => {
      const load = ${way === 'import' ? '(name) => import(name)' : 'require'}
      for (const name of ${JSON.stringify(names)}) await load(name)
      const { at, create } = await load('@carafe/store')
      const store = create(() => ({ count: 1 }))()
      at(store, 'count').apply((count) => count + 1)()
      console.log(JSON.stringify([store.read(), 'useState' in require('react')]))
    })()`
    const { stdout, stderr } = await promisify(execFile)(
      process.execPath,
      ['--conditions=react-server', '--input-type=commonjs', '--eval', program],
      { cwd: inPackage('store') },
    )
    // React without useState shows that the condition was in force.
    expect(JSON.parse(stdout)).toEqual([{ count: 2 }, false])
    expect(stderr).toBe('')
  },
)

test('every built React entry starts with "use client"', async () => {
  const entries = await entriesOf('store-react')
  expect(entries.map(([subpath]) => subpath)).toEqual(['.', './compat', './concurrent'])
  for (const [, target] of entries) {
    for (const { default: file } of [target.import, target.require]) {
      const code = await readFile(inPackage('store-react', file), 'utf8')
      expect(code, file).toMatch(/^(["']use strict["'];\s*)?["']use client["']/)
    }
  }
})
