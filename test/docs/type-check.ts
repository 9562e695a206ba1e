import { readdirSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import ts from 'typescript'
import { packages, repository } from '../packaging/packages.ts'
import { blocksOf } from './markdown.ts'

const options = {
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node', 'vite/client'],
}

/** A page may import whatever the workspace has installed. A package finds its own build by name. */
const homes = [
  repository,
  ...packages.map(({ folder }) => folder),
  ...readdirSync(join(repository, 'examples')).map((name) => join(repository, 'examples', name)),
]

/** Blanks each imported name that an earlier import has bound to the same thing. */
const mergeImports = (code, extension) => {
  const file = ts.createSourceFile('page' + extension, code, ts.ScriptTarget.Latest, true)
  const characters = code.split('')
  const blank = (start, end) => {
    for (let at = start; at < end; at++) if (code[at] !== '\n') characters[at] = ' '
  }
  const seen = new Set()

  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const { name, namedBindings } = statement.importClause ?? {}
    const bindings = [name, ...(namedBindings?.elements ?? [namedBindings])].filter(Boolean)
    const repeated = bindings.filter((binding) => {
      const key = `${statement.moduleSpecifier.text} ${binding.getText().replace(/^type /, '')}`
      return seen.has(key) || !seen.add(key)
    })
    if (bindings.length > 0 && repeated.length === bindings.length)
      blank(statement.getStart(), statement.end)
    for (const binding of repeated)
      blank(binding.getStart(), binding.end + (code[binding.end] === ',' ? 1 : 0))
  }
  return characters.join('')
}

/** What the Next.js guide imports and does not print. Its own test builds it with the real ones. */
const LEFT_TO_THE_READER = {
  name: join(repository, 'left-to-the-reader.d.ts'),
  code: `declare module 'next/link'; declare module '*/database'`,
}

/** Blocks as one module, with every line where it is on the page. */
const moduleOf = (blocks) => {
  const lines = []
  for (const { code, line } of blocks)
    code.split('\n').forEach((content, index) => (lines[line + index] = content))
  const extension = blocks.some(({ language }) => language === 'tsx') ? '.tsx' : '.ts'
  const code = mergeImports(lines.join('\n'), extension)
  const uses = (layer) => new RegExp(`from '(@carafe/store-)?${layer}\\b`).test(code)
  return {
    extension,
    code: (uses('preact') && !uses('react') ? '/** @jsxImportSource preact */' : '') + code,
  }
}

const fileOf = (block) => block.code.match(/^\/\/ (\S+\.tsx?)\n/)?.[1]

/** A block that starts with a file's name is that file. The rest of a page is one module. */
const modulesOf = (path, text) => {
  const blocks = blocksOf(text, 'ts', 'tsx', 'typescript')
  const rest = moduleOf(blocks.filter((block) => !fileOf(block)))
  return [
    { path, code: rest.code, name: join(repository, path + rest.extension) },
    ...blocks.filter(fileOf).map((block) => ({
      path,
      code: moduleOf([block]).code,
      name: join(repository, path, fileOf(block)),
    })),
  ]
}

/** Compiles pages, given as text by path, against the built packages. Gives each page's errors. */
export const typeCheck = (pages) => {
  const modules = [
    LEFT_TO_THE_READER,
    ...Object.entries(pages).flatMap(([path, text]) => modulesOf(path, text)),
  ]
  const moduleNamed = (name) => modules.find((module) => module.name === name)
  const cache = ts.createModuleResolutionCache(repository, (name) => name, options)
  const resolve = (specifier, from) => ts.resolveModuleName(specifier, from, options, ts.sys, cache)

  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = () => repository
  host.readFile = (name) => moduleNamed(name)?.code ?? ts.sys.readFile(name)
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const sibling = ['', '.ts', '.tsx']
        .map((extension) => moduleNamed(join(dirname(from), text + extension))?.name)
        .find(Boolean)
      if (sibling) {
        const extension = extname(sibling)
        return { resolvedModule: { resolvedFileName: sibling, extension } }
      }
      const places = moduleNamed(from) ? homes.map((home) => join(home, 'page.ts')) : []
      const found = [from, ...places].map((place) => resolve(text, place))
      return found.find(({ resolvedModule }) => resolvedModule) ?? found[0]
    })

  const program = ts.createProgram(
    modules.map(({ name }) => name),
    options,
    host,
  )
  return (path) =>
    modules
      .filter((module) => module.path === path)
      .map(({ name }) => program.getSourceFile(name))
      .flatMap((file) =>
        ts.getPreEmitDiagnostics(program, file).map(({ start = 0, messageText }) => {
          const { line } = file.getLineAndCharacterOfPosition(start)
          return `${path}:${line + 1} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
        }),
      )
}
