import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { carafeStrict } from './index.ts'

const plugin = carafeStrict.plugins.carafe

test("the plugin has the package's version, by which ESLint knows when its cache is stale", () => {
  expect(plugin.meta.version).toBe(manifest.version)
})

test.each(Object.keys(plugin.rules))(
  '%s listens to nothing in a file that is no script',
  (name) => {
    const sourceCode = { ast: { type: 'StyleSheet' } }
    expect(plugin.rules[name].create({ sourceCode, options: [] })).toEqual({})
  },
)
