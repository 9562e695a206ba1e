import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

const script = `
  import { at, create } from '@carafe/store'
  import { query, table } from '@carafe/store/table'
  function* entries() { for (let n = 0; n < 1e6; n++) yield ['row-' + n, { n }] }
  const rows = create(() => table(entries()))()
  const top = query(rows, { orderBy: (a, b) => b.n - a.n, limit: 2 })
  top.subscribe(() => {})()
  for (let n = 0; n < 200; n++) at(rows, 'row-' + n).apply((row) => ({ n: row.n + 1e6 }))()
  console.log(rows.read().ids.length, top.read().join())`

test('a million rows, with a query and writes, fit in a heap of 400 MB', () => {
  const flags = ['--max-old-space-size=400', '--input-type=module']
  const output = execFileSync(process.execPath, [...flags, '-e', script], {
    cwd: import.meta.dirname,
  })
  expect(String(output).trim()).toBe('1000000 row-199,row-198')
})
