import { build } from 'esbuild'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readPage } from '../docs/markdown.ts'
import { readJson, repository } from '../packaging/packages.ts'
import { tool } from '../support/tools.ts'

const WORKFLOWS = readdirSync(join(repository, '.github/workflows')).map(
  (name) => `.github/workflows/${name}`,
)

// This is GitHub's own checker, which its editors use. It is published for bundlers only.
const [modules] = (await tool('@actions/languageservice')).resolve.paths('@actions/languageservice')
const { outputFiles } = await build({
  stdin: {
    contents: `
      export { validate } from '@actions/languageservice'
      export { TextDocument } from 'vscode-languageserver-textdocument'`,
    resolveDir: modules,
  },
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  write: false,
})
const module = {}
new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url))
const { validate, TextDocument } = module.exports

const problemsIn = async (path, text) => {
  const fileProvider = {
    getFileContent: async ({ path }) => ({ name: path, content: readPage(path) }),
  }
  const document = TextDocument.create(`file:///${path}`, 'yaml', 1, text)
  const problems = await validate(document, { fileProvider })
  return problems.map(({ range, message }) => `${range.start.line + 1}: ${message}`)
}

test.each(WORKFLOWS)('%s is a valid workflow', async (path) => {
  expect(await problemsIn(path, readPage(path))).toEqual([])
})

test.each([
  ['key', 'timeout-minutes', 'timeout-minute'],
  ['expression', 'steps.npm.', 'steps.npn.'],
])('a misspelt %s is found', async (kind, right, wrong) => {
  const text = readPage('.github/workflows/release.yml').replace(right, wrong)
  expect(await problemsIn(`.github/workflows/${kind}.yml`, text)).not.toEqual([])
})

test('GitHub runs each stage of .ci/run, and those hold every test script', () => {
  const stages = readPage('.ci/run')
    .match(/^all=\((.*)\)$/m)[1]
    .split(' ')
  expect(readPage('.github/workflows/ci.yml')).toContain(`stage: [${stages.join(', ')}]`)
  const scripts = Object.keys(readJson(repository, 'package.json').scripts)
  const tests = scripts.filter((name) => name.startsWith('test:')).map((name) => name.slice(5))
  expect(stages.toSorted()).toEqual(['lint', ...tests].sort())
})
