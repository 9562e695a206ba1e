import { Linter } from 'eslint'
import { join } from 'node:path'
import ts from 'typescript'
import tseslint from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { carafeStrict } from '../../packages/store/dist/eslint/index.js'
import { repository } from '../packaging/packages.ts'
import { blocksOf } from './markdown.ts'

/** Lines that are wrong on purpose, to show what a tool reports. */
const SHOWN_AS_SLIPS = ['const newestFirst = (items: string[]) => items.reverse()']

const filesUnder = (folder, pattern) =>
  ts.sys
    .readDirectory(join(repository, folder), undefined, ['**/node_modules', '**/dist'])
    .filter((path) => pattern.test(path))

const moduleOfPage = (path) => {
  const blocks = blocksOf(ts.sys.readFile(path), 'ts', 'tsx', 'typescript')
  const extension = blocks.some(({ language }) => language === 'tsx') ? '.tsx' : '.ts'
  return [path + extension, blocks.map(({ code }) => code).join('\n')]
}

const pages = [
  join(repository, 'README.md'),
  ...['docs', 'packages', 'examples'].flatMap((folder) => filesUnder(folder, /\.md$/)),
]

/** The text of each module, by name. A page's blocks are one module. */
const modules = new Map([
  ...filesUnder('examples', /\/(src|server)\/.*(?<!\.test|\.d)\.tsx?$/).map((path) => [
    path,
    ts.sys.readFile(path),
  ]),
  ...pages.map(moduleOfPage).filter(([, code]) => code),
  [
    join(repository, 'faulty.md.ts'),
    `import { create } from '@carafe/store'
    const list = create(() => [1])()
    list.apply((all) => all.sort())()
    list.subscribe(console.log)`,
  ],
])

const options = {
  strict: true,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
}

/** A page may import whatever a package or an example has installed. */
const manifests = ['packages', 'examples'].flatMap((folder) =>
  filesUnder(folder, /(packages|examples)\/[^/]+\/package\.json$/),
)
const cache = ts.createModuleResolutionCache(repository, String, options)
const resolve = (specifier, importer) => {
  for (const from of [importer, ...manifests]) {
    const found = ts.resolveModuleName(specifier, from, options, ts.sys, cache)
    if (found.resolvedModule) return found
  }
  return {}
}

const program = ts.createProgram([...modules.keys()], options, {
  ...ts.createCompilerHost(options, true),
  getSourceFile: (name, version) =>
    ts.createSourceFile(name, modules.get(name) ?? ts.sys.readFile(name), version, true),
  resolveModuleNameLiterals: (literals, from) => literals.map(({ text }) => resolve(text, from)),
})

describe.each([
  ['with types', { programs: [program] }],
  ['without types', {}],
])('the lint rules, %s,', (_, parserOptions) => {
  const linter = new Linter({ cwd: repository })
  const config = {
    ...carafeStrict,
    files: ['**/*.{ts,tsx}'],
    languageOptions: { parser: tseslint.parser, parserOptions },
    linterOptions: { reportUnusedDisableDirectives: false },
  }

  const reportsOn = (name) => {
    const code = modules.get(name)
    return linter
      .verify(code, config, name)
      .filter(({ ruleId }) => !ruleId || ruleId.startsWith('carafe/'))
      .map(({ line, message }) => ({ code: code.split('\n')[line - 1].trim(), message }))
      .filter(({ code }) => !SHOWN_AS_SLIPS.includes(code))
  }

  const [faulty, ...sound] = [...modules.keys()].reverse()

  test.each(sound.map((name) => [name.slice(repository.length), name]))('accept %s', (_, name) => {
    expect(reportsOn(name)).toEqual([])
  })

  test('report the slips of a faulty page', () => {
    expect(reportsOn(faulty).map(({ code }) => code)).toEqual([
      'list.apply((all) => all.sort())()',
      'list.subscribe(console.log)',
    ])
  })
})
