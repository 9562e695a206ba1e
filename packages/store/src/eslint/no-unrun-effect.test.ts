import { Linter } from 'eslint'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import tseslint from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { carafe } from './index.ts'

const cwd = fileURLToPath(new URL('.', import.meta.url))
const filename = cwd + 'sample.tsx'

const preamble = `
import { at, create, liftAndApply, observe, transaction as atomically, watch } from '@carafe/store'
import * as Carafe from '@carafe/store'
import type { IO, Store } from '@carafe/store'
import type { TaskEither } from 'fp-ts/TaskEither'
import { useCallback, useEffect, useMemo } from 'react'
declare const store: Store<number>, maybe: Store<number> | undefined, ok: boolean
declare const fn: (...args: unknown[]) => void, args: [], listen: () => () => Promise<void>
declare const reset: () => IO<void>, load: (id: number) => TaskEither<Error, void>
declare const handle: { stop: IO<void> }, run: (service: () => IO<void>) => void
type Service = IO<void>
declare const aliased: () => Service
const f = (count: number) => count + 1
const plus = (step: number) => (count: number) => count + step
const add = liftAndApply(plus, store)
const increment = liftAndApply(() => f, store)
const counter = create(() => ({ n: 0 }))()
const inferred = (id: number) => async () => fn(id)
let kept: IO<void>
`

/** Slips that one file's syntax shows. */
const plainSlips = [
  'store.apply(f)',
  'counter.apply((state) => state)',
  'at(counter, "n").apply(f)',
  'maybe?.apply(plus(1))',
  'ok && store.apply(f)',
  'ok ? store.apply(f) : fn()',
  'store.apply(f), fn()',
  'void store.apply(f)',
  'await store.apply(f)',
  'atomically(() => store.apply(f)())',
  'atomically(() => { store.apply(f) })()',
  'watch(store, fn)',
  'observe(store, fn)',
  'add(2)',
  'Carafe.watch(store, fn)',
  'Carafe["transaction"](fn)',
  'Carafe.at(counter, "n").apply(f)',
  'const count = Carafe.create(() => 0)(); count.apply(f)',
  'const grow = Carafe.liftAndApply(plus, store); grow(2)',
  '<button onClick={() => store.apply(f)} />',
  '<button onClick={function () { return add(1) }} />',
  '<button onClick={increment} />',
]

const typedSlips = [
  'store.subscribe(fn)',
  'reset()',
  'aliased()',
  'handle.stop',
  'await load(1)',
  'void load(1)',
  'inferred(1)',
  'atomically(() => store.apply(f))()',
  'void Promise.resolve(1).then((step) => add(step))',
  '[1, 2].forEach((step) => add(step))',
  '[1, 2].forEach(add)',
  'setTimeout(() => store.apply(f))',
  'document.addEventListener("click", () => store.apply(f))',
  'document.body.onclick = () => store.apply(f)',
  'const handlers: { onSave: () => void } = { onSave: () => reset() }',
  'useEffect(() => store.subscribe(fn), [])',
  '<button onClick={async () => load(1)} />',
  '<button onClick={ok ? reset : undefined} />',
]

const sound = [
  'store.apply(f)()',
  'add(2)()',
  'await load(1)()',
  'atomically(() => store.apply(f)())()',
  'store.subscribe(fn)()',
  'watch(store, fn)()',
  'listen()',
  'fn.apply(this, args)',
  'fn.apply(this)',
  'fn.apply(window)',
  'const restore = fn; restore.apply(this)',
  'Carafe.watch(store, fn)()',
  'Carafe.select(store, f)',
  '{ const Carafe = { watch: fn }; Carafe.watch(store) }',
  'fn.apply(Object.create(null), args)',
  'kept = store.apply(f)',
  'const service = () => store.apply(f)',
  'function service() { return store.apply(f) }',
  'const effects = [1, 2].map(add)',
  'run(() => store.apply(f))',
  'run(increment)',
  'setTimeout(store.apply(f))',
  'const service = useCallback(() => store.apply(f), [])',
  'const service = useCallback(increment, [])',
  'const effect = useMemo(() => store.apply(f), [])',
  'const services = Object.freeze({ reset, again: () => reset() })',
  'useEffect(store.subscribe(fn), [])',
  'useEffect(() => store.subscribe(fn)(), [])',
  'useEffect(() => handle.stop, [])',
  'useEffect(() => { fn(); return store.apply(f) }, [])',
  '{ const watch = fn; watch(store) }',
  '<button onClick={store.apply(f)} />',
  '<button onClick={add(1)} />',
  '<button onClick={() => store.apply(f)()} />',
]

// One file holds every sample, a line each, because a program takes seconds to make.
const samples = [...plainSlips, ...typedSlips, ...sound]
const text = preamble + samples.map((sample) => `{ ${sample} }`).join('\n')

const programOf = (text) => {
  const options = {
    strict: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    paths: { '@carafe/store': [cwd + '../index.ts'] },
  }
  const host = ts.createCompilerHost(options, true)
  host.readFile = (name) => (name === filename ? text : ts.sys.readFile(name))
  return ts.createProgram([filename], options, host)
}

const lint = (text, languageOptions) =>
  new Linter({ cwd }).verify(text, [{ files: ['**/*.tsx'], languageOptions }, carafe], filename)

const reportsBySample = (parserOptions) => {
  const messages = lint(text, { parser: tseslint.parser, parserOptions })
  const firstLine = preamble.split('\n').length
  expect(messages.filter(({ line, fatal }) => fatal || line < firstLine)).toEqual([])
  return (sample) => messages.filter(({ line }) => line === firstLine + samples.indexOf(sample))
}

describe.each([
  ['with types', { programs: [programOf(text)] }, [...plainSlips, ...typedSlips]],
  ['without types', {}, plainSlips],
])('%s', (_, parserOptions, slips) => {
  const reportsOn = reportsBySample(parserOptions)

  test.each(slips)('%s is reported once', (sample) => {
    expect(reportsOn(sample)).toMatchObject([{ ruleId: 'carafe/no-unrun-effect', severity: 2 }])
  })

  test.each(sound)('%s is accepted', (sample) => {
    expect(reportsOn(sample)).toEqual([])
  })
})

test("with ESLint's own parser, the editor is offered the final (), and --fix changes nothing", () => {
  const code = 'if (ok) store.apply(reset) // note'
  const [{ fix, suggestions }] = lint(code, {})
  const { range, text } = suggestions[0].fix

  expect(fix).toBeUndefined()
  expect(code.slice(0, range[0]) + text + code.slice(range[1])).toBe(
    'if (ok) store.apply(reset)() // note',
  )
})

test("another library's function of the same name is accepted", () => {
  expect(lint('import { watch } from "vue"; watch(count, log)', {})).toEqual([])
  expect(lint('import * as Vue from "vue"; Vue.watch(count, log)', {})).toEqual([])
})

test('a namespace import of a subpath is known without types', () => {
  expect(lint('import * as R from "@carafe/store/fp-ts"; R.applyState(s, f)', {})).toHaveLength(1)
})
