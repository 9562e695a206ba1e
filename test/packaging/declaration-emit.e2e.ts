import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { emitDeclarations } from './emit.ts'
import { entries, packages } from './packages.ts'
import { projectWith } from './project.ts'

const everything = packages.flatMap(({ name, manifest }) => [
  name,
  ...Object.keys(manifest.peerDependencies),
])

const OVERLOADS = Array.from({ length: 36 }, (_, index) => `R${index}`)

/** `result` gives what any signature of a function resolves to, and `members` spells an object out. */
const HELPERS = `
type Result<F> = F extends { ${OVERLOADS.map((name) => `(...args: any): infer ${name}`).join('; ')} }
  ? ${OVERLOADS.map((name) => `(unknown extends ${name} ? never : Awaited<${name}>)`).join(' | ')}
  : never
declare const result: <F>(f: F) => Result<F>
declare const members: <T>(value: T) => T extends object ? T[keyof T & string] : never
`

/** Exports a value with no annotation, and whatever calls and properties lead to from there. */
const exportsOf = (name, value, depth = 4) => [
  `export const ${name} = ${value}`,
  ...(depth
    ? ['result', 'members'].flatMap((step) =>
        exportsOf(`${name}_${step}`, `${step}(${name})`, depth - 1),
      )
    : []),
]

test.each(entries)(
  'a library that imports $specifier alone can export its values, and what they give',
  async ({ specifier, folder, cjs }) => {
    const names = Object.keys(createRequire(import.meta.url)(join(folder, cjs)))
    const source = [
      `import * as entry from '${specifier}'`,
      `export * as everything from '${specifier}'`,
      `export const all = { ...entry }`,
      HELPERS,
      ...names.flatMap((name) => exportsOf(name, `entry.${name}`)),
    ].join('\n')

    const { declarations, errors } = emitDeclarations(await projectWith(everything), source)
    expect(errors).toEqual([])
    for (const name of names) expect(declarations).toContain(`export declare const ${name}_result:`)
    expect(declarations).not.toMatch(/node_modules|\/dist\//)
  },
)
