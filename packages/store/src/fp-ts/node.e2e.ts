import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('the entry works beside fp-ts in plain Node, as %s', (type, load) => {
  const script = `
    const { create } = ${load}('@carafe/store')
    const { Apply } = ${load}('@carafe/store/fp-ts')
    const { sequenceT } = ${load}('fp-ts/lib/Apply.js')
    console.log(sequenceT(Apply)(create(() => 1)(), create(() => 2)()).read().join())`
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  expect(output).toBe('1,2\n')
})
