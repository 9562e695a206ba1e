import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { describe, expect, test } from 'vitest'
import { packages, repository } from '../packaging/packages.ts'
import { anchorsOf, linksOf, readPage } from './markdown.ts'
import { typeCheck } from './type-check.ts'

const pagesIn = (folder) =>
  readdirSync(join(repository, folder), { recursive: folder !== '.' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name))

const readmes = packages.map(({ folder }) => join(relative(repository, folder), 'README.md'))
const pages = [...pagesIn('.'), ...pagesIn('docs'), ...readmes]

const faulty = `# A page
\`\`\`ts
import { create } from '@carafe/store'
const counter = create(() => 0)()
\`\`\`

\`\`\`ts
import { create, select } from '@carafe/store'
select(counter, (count) => count.length)
\`\`\`
`

const faultyFiles = `# Two files
\`\`\`ts
// src/count.ts
export const count = 0
\`\`\`

\`\`\`ts
// src/main.ts
import { count } from './count.ts'
count.trim()
\`\`\`
`

const errorsOf = typeCheck({
  ...Object.fromEntries(pages.map((path) => [path, readPage(path)])),
  'faulty.md': faulty,
  'files.md': faultyFiles,
})

const isRelative = (link) => !/^[a-z]+:/.test(link)

const leadsSomewhere = (from, link) => {
  const [path, anchor] = decodeURI(link).split('#')
  const target = path ? join(dirname(from), path) : from
  if (!existsSync(join(repository, target))) return false
  return !anchor || !target.endsWith('.md') || anchorsOf(readPage(target)).includes(anchor)
}

describe.each(pages)('%s', (path) => {
  test('has code that compiles against the built packages', () => {
    expect(errorsOf(path)).toEqual([])
  })

  test('has links that lead somewhere', () => {
    const links = linksOf(readPage(path)).filter(isRelative)
    expect(links.filter((link) => !leadsSomewhere(path, link))).toEqual([])
  })
})

test.each(readmes)('%s has no link that would break on npm', (path) => {
  expect(linksOf(readPage(path)).filter((link) => isRelative(link) && link[0] !== '#')).toEqual([])
})

test('a mistake in a later block is found, on its line of the page', () => {
  expect(errorsOf('faulty.md')).toEqual([
    "faulty.md:9 Property 'length' does not exist on type 'number'.",
  ])
})

test('blocks that name their files import each other, with their types', () => {
  expect(errorsOf('files.md')).toEqual(["files.md:10 Property 'trim' does not exist on type '0'."])
})
