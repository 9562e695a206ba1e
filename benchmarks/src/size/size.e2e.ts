import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { inRepository, withSections } from '../report/sections.ts'
import { apps, cores, others } from './budgets.ts'
import { sizeOf, sizeSections } from './measure.ts'

const read = (file) => readFileSync(inRepository(file), 'utf8')

test.each([...cores, ...apps, ...others])('$title is within its budget', ({ imports, budget }) => {
  expect(sizeOf(imports)).toBeLessThanOrEqual(budget)
})

test('every entry that an app can ship has a budget', () => {
  // The package react-redux only re-exports an entry that has one.
  const folders = readdirSync(inRepository('packages')).filter((name) => name !== 'react-redux')
  const entries = folders.flatMap((folder) => {
    const { name, exports } = JSON.parse(read(`packages/${folder}/package.json`))
    return Object.keys(exports).map((subpath) => name + subpath.slice(1))
  })
  const budgeted = others.flatMap(({ imports }) =>
    Object.keys(imports).filter((entry) => imports[entry] === '*'),
  )
  // An app ships no lint rule, and the entry for react-redux's contract holds only types.
  expect(budgeted.sort()).toEqual(
    entries.filter((entry) => !/(package\.json|eslint|react-redux)$/.test(entry)).sort(),
  )
})

test('the sizes in the docs are true (`npm run size` rewrites them)', async () => {
  const sizesIn = (text) =>
    [...text.matchAll(/([\d,]+) B\b/g)].map(([, size]) => Number(size.replaceAll(',', '')))
  for (const [file, sections] of Object.entries(sizeSections())) {
    const measured = sizesIn(await withSections(file, sections))
    // Versions of zlib differ by a byte or two.
    const quoted = sizesIn(read(file)).map((size, at) =>
      Math.abs(size - measured[at]) <= 3 ? measured[at] : size,
    )
    expect(quoted, file).toEqual(measured)
  }
})
