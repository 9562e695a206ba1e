import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { blocksOf, readPage } from '../../../../test/docs/markdown.ts'
import * as store from '../index.ts'
import * as engine from './index.ts'

test('the adapter in the docs runs, and prints what its comments say', () => {
  const source = blocksOf(readPage('docs/guides/writing-an-adapter.md'), 'ts')
    .map(({ code }) => code)
    .join('\n')
  const modules = { '@carafe/store': store, '@carafe/store/connect': engine }
  const printed = []
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' })
  const run = new Function('require', 'module', 'console', code)
  run((name) => modules[name], {}, { log: (line) => printed.push(line) })

  expect(printed).toEqual([...source.matchAll(/prints "(.*)"/g)].map(([, line]) => line))
  expect(printed).toHaveLength(3)
})
