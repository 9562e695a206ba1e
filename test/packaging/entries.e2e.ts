import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { entries } from './packages.ts'
import { projectWith, run } from './project.ts'
import { surface } from './surface.ts'

const node = (project, code, ...flags) => run(project, [process.execPath, ...flags, '-e', code])

describe.each(entries)('$specifier', ({ specifier, owner, peers }) => {
  test('loads by import and by require with only its own peers, and exports what is promised', async () => {
    const project = await projectWith([owner, ...peers])
    const print = '(entry) => console.log(Object.keys(entry).sort().join(" "))'

    const imported = await node(project, `import('${specifier}').then(${print})`)
    const required = await node(project, `(${print})(require('${specifier}'))`)

    expect(imported.split(' ').filter(Boolean)).toEqual(surface[specifier].values)
    expect(required).toBe(imported)
  })
})

describe('React Server Components', () => {
  test("the store's entries load under the react-server condition, and a store works", async () => {
    const own = entries.filter(({ owner }) => owner === '@carafe/store')
    const project = await projectWith(['@carafe/store', ...own.flatMap(({ peers }) => peers)])
    const code = `
      ${own.map(({ specifier }) => `import '${specifier}'`).join('\n')}
      import { create } from '@carafe/store'
      const store = create(() => 1)()
      store.apply((count) => count + 1)()
      console.log(String(store.read()))`

    expect(await node(project, code, '--conditions=react-server', '--input-type=module')).toBe('2')
  })

  test.each(entries)('$specifier carries "use client" only if it is for React', (entry) => {
    for (const file of [entry.esm, entry.cjs]) {
      const text = readFileSync(join(entry.folder, file), 'utf8')
      expect(/^(["']use strict["'];?\s*)?["']use client["']/.test(text), file).toBe(
        entry.peers.includes('react'),
      )
    }
  })
})
