import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

/** The standard library and the peers are the same in every project, and slow to parse. */
const parsed = new Map()

const hostFor = (project, options) => {
  const host = ts.createCompilerHost(options)
  const parse = host.getSourceFile
  host.getSourceFile = (name, ...rest) => {
    if (name.startsWith(project)) return parse(name, ...rest)
    if (!parsed.has(name)) parsed.set(name, parse(name, ...rest))
    return parsed.get(name)
  }
  return host
}

/** Compiles a library of one file in a project, as ESM and as CommonJS, and gives the declarations that it emits. */
export const emitDeclarations = (project, source, settings) => {
  const files = ['library.mts', 'library.cts'].map((name) => join(project, name))
  for (const file of files) writeFileSync(file, source)
  const options = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    ...settings,
  }
  const program = ts.createProgram(files, options, hostFor(project, options))
  let declarations = ''
  program.emit(undefined, (_, text) => (declarations += text))
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  return { declarations, errors }
}
