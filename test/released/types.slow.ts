import { readdir } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readJson } from '../packaging/packages.ts'
import { remove } from '../packaging/project.ts'
import { RELEASES } from '../support/released.ts'
import { ADAPTERS, builtPackage, releasedCheckout } from './checkout.ts'

const require = createRequire(import.meta.url)

const PACKAGES = ['store', ...ADAPTERS]

/**
 * TypeScript cannot compare two copies of a generic conditional or intersection type, even identical ones. The
 * released type tests answer for these.
 */
const INCOMPARABLE = /^((legacy_)?connect|table$)/

const describeErrors = (program) =>
  ts
    .getPreEmitDiagnostics(program)
    .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost({})))

/** Most of a program is the same libraries' declarations, which need parsing only once. */
const parsed = new Map()

const hostFor = (options) => {
  const host = ts.createCompilerHost(options)
  const getSourceFile = (file, ...rest) => {
    if (!file.includes('/node_modules/')) return host.getSourceFile(file, ...rest)
    if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, ...rest))
    return parsed.get(file)
  }
  return { ...host, getSourceFile }
}

/** Compiles a folder by its own tsconfig.json. */
const errorsIn = (folder) => {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  expect(errors).toEqual([])
  return describeErrors(ts.createProgram(fileNames, options, hostFor(options)))
}

/** The path of each entry's code and declarations, for one way of loading. */
const entriesOf = async (version, condition) => {
  const entries = {}
  for (const name of PACKAGES) {
    const folder = await builtPackage(version, name)
    for (const [subpath, target] of Object.entries(readJson(folder, 'package.json').exports)) {
      if (!target[condition]) continue
      const { types, default: code } = target[condition]
      entries[posix.join('@carafe', name, subpath)] = {
        types: join(folder, types),
        code: join(folder, code),
      }
    }
  }
  return entries
}

/** All that the entries export: values at run time, and names in the declarations. */
const namesOf = async (version, condition) => {
  const entries = Object.entries(await entriesOf(version, condition))
  const program = ts.createProgram(
    entries.map(([, { types }]) => types),
    { module: ts.ModuleKind.Preserve, types: [], noLib: true },
  )
  const checker = program.getTypeChecker()
  return entries.flatMap(([entry, { types, code }]) => [
    ...Object.entries(require(code)).map(([name, value]) => `${entry}: ${typeof value} ${name}`),
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .map(({ name }) => `${entry}: declared ${name}`),
  ])
}

describe.each(RELEASES)('%s', (release) => {
  test.each(['import', 'require'])(
    'every released name is still there by %s',
    async (condition) => {
      const released = await namesOf(release, condition)
      const today = new Set(await namesOf('today', condition))
      expect(released).toContain('@carafe/store: function create')
      expect(released).toContain('@carafe/store-react/compat: declared ConnectedProps')
      expect(released.filter((name) => !today.has(name))).toEqual([])
    },
  )

  test("each of today's values has a type that can stand in for the released one", async () => {
    const [released, today] = [
      await entriesOf(release, 'import'),
      await entriesOf('today', 'import'),
    ]
    const files = [released, today].flatMap((entries) =>
      Object.values(entries).map(({ types }) => types),
    )
    const program = ts.createProgram(files, {
      module: ts.ModuleKind.Preserve,
      strict: true,
      types: [],
    })
    const checker = program.getTypeChecker()
    const valuesOf = ({ types }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(types))
      const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module))
      return new Map(values.map((value) => [value.name, checker.getTypeOfSymbol(value)]))
    }

    const misfits = Object.keys(released).flatMap((entry) => {
      const current = valuesOf(today[entry])
      return [...valuesOf(released[entry])]
        .filter(([name]) => !INCOMPARABLE.test(name))
        .filter(([name, type]) => !checker.isTypeAssignableTo(current.get(name), type))
        .map(([name]) => `${entry}: ${name}`)
    })
    expect(misfits).toEqual([])
  })

  describe("on today's packages", () => {
    let root

    beforeAll(async () => {
      root = await releasedCheckout(release, 'today')
      // The unit tests' mocks are no type tests. One takes internal types, and the other implements
      // `Required<PersistStorage>`, which no new optional member could leave as it is.
      for (const mock of ['devtools', 'persist'])
        await remove(join(root, 'packages/store/src', mock, 'test'))
    })

    afterAll(() => remove(root))

    test.each(PACKAGES)('the released type tests of %s compile', (name) => {
      expect(errorsIn(join(root, 'packages', name))).toEqual([])
    })

    test('the released examples compile', async () => {
      const examples = await readdir(join(root, 'examples'))
      expect(examples).toContain('users')
      expect(examples.flatMap((name) => errorsIn(join(root, 'examples', name)))).toEqual([])
    })
  })

  test("the released adapters' source compiles against today's store", async ({
    onTestFinished,
  }) => {
    const root = await releasedCheckout(release, 'source')
    onTestFinished(() => remove(root))
    expect(ADAPTERS.flatMap((name) => errorsIn(join(root, 'packages', name)))).toEqual([])
  })
})
