import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import ts6 from 'typescript'
import ts5 from 'typescript-5'
import { expect, test } from 'vitest'
import { entries, packages, repository } from './packages.ts'
import { projectWith } from './project.ts'
import { surface } from './surface.ts'

const everything = packages.flatMap(({ name, manifest }) => [
  name,
  ...Object.keys(manifest.peerDependencies),
])

/** Compiles a user's files that import each of the entries. */
const compile = async (ts, { files, chosen = entries, homes, ...settings }) => {
  const project = await projectWith(everything, homes)
  const roots = files.map((file) => join(project, file))
  const text = chosen.map(({ specifier }, index) => `export * as entry${index} from '${specifier}'`)
  for (const root of roots) await writeFile(root, text.join('\n'))

  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, skipLibCheck: false, noEmit: true, types: [], target: 'es2022', ...settings },
    project,
  )
  const program = ts.createProgram(roots, options)
  // The project holds Carafe's files. Peers are links that lead out of it, and answer for themselves.
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(project))
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
  ].map((error) => ts.formatDiagnostic(error, ts.createCompilerHost(options)))
  return { program, root: program.getSourceFile(roots[0]), errors }
}

const bundler = { files: ['user.ts'], module: 'esnext', moduleResolution: 'bundler' }
const node = { files: ['user.mts', 'user.cts'], module: 'nodenext' }

/** Preact 11 has no CommonJS build, and TypeScript 5.4 does not know that Node can require ESM. */
const withPreact10 = [
  join(repository, 'test/previous-majors'),
  ...packages.map(({ folder }) => folder),
]

test.each([
  [ts5.version, 'a bundler', ts5, bundler],
  [ts5.version, 'Node', ts5, { ...node, homes: withPreact10 }],
  [ts6.version, 'a bundler', ts6, { ...bundler, exactOptionalPropertyTypes: true }],
  [ts6.version, 'Node', ts6, node],
])('the declarations compile under TypeScript %s for %s', async (_, __, ts, settings) => {
  expect((await compile(ts, settings)).errors).toEqual([])
})

test("the store's own declarations need no DOM", async () => {
  const chosen = entries.filter(({ specifier }) => specifier === '@carafe/store')
  expect((await compile(ts6, { ...bundler, chosen, lib: ['es2022'] })).errors).toEqual([])
})

test('each entry declares the promised values and types, and no others', async () => {
  const { program, root } = await compile(ts6, bundler)
  const checker = program.getTypeChecker()

  const declared = root.statements.map(({ moduleSpecifier }) => {
    const module = checker.getSymbolAtLocation(moduleSpecifier)
    const namesOf = (symbols) => symbols.map(({ name }) => name).sort()
    const values = namesOf(checker.getPropertiesOfType(checker.getTypeOfSymbol(module)))
    const types = namesOf(checker.getExportsOfModule(module)).filter(
      (name) => !values.includes(name),
    )
    return [moduleSpecifier.text, { values, types }]
  })

  expect(Object.fromEntries(declared)).toEqual(surface)
})
