import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as vitest from 'vitest'
import { repository } from '../packaging/packages.ts'
import { runPage } from '../support/printed.ts'

// The page ends with a test, which runs here. test/engines runs the app itself, in real tabs.

const load = (name) => {
  if (name === 'vitest') return vitest
  const home = /react/.test(name) ? 'store-react' : 'store'
  return createRequire(join(repository, 'packages', home, 'package.json'))(name)
}

load('fake-indexeddb/auto')
const localStorage = { getItem: () => 'ann' }
const { reads, saved } = runPage('docs/guides/working-offline.md', load, { localStorage })
reads.destroy()
vitest.afterAll(saved.stop)
