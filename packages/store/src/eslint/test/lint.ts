import { Linter } from 'eslint'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import tseslint from 'typescript-eslint'
import { expect } from 'vitest'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const filename = cwd + 'sample.tsx'

const options = {
  strict: true,
  noUncheckedIndexedAccess: true,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  paths: {
    '@carafe/store': [cwd + '../index.ts'],
    '@carafe/store/*': [cwd + '../*/index.ts'],
    '@carafe/store-react': [cwd + '../../../store-react/src/index.ts'],
  },
}

export const lines = (text) => text.trim().split(/\s*\n\s*/)

export const lint = (code, configs, parserOptions = {}) => {
  const languageOptions = { parser: tseslint.parser, parserOptions }
  const all = [{ files: ['**/*.tsx'], languageOptions }, ...configs]
  return new Linter({ cwd }).verify(code, all, filename)
}

/**
 * Gives a function that lints the samples under a configuration, and tells the rules that each breaks.
 * One file holds them all, a line each, because a program takes seconds to make.
 */
export const lintSamples = (preamble, samples) => {
  const text = preamble + samples.map((sample) => `{ ${sample} }`).join('\n')
  const readFile = (name) => (name === filename ? text : ts.sys.readFile(name))
  const host = Object.assign(ts.createCompilerHost(options, true), { readFile })
  const withTypes = { programs: [ts.createProgram([filename], options, host)] }
  const lineOf = (sample) => preamble.split('\n').length + samples.indexOf(sample)

  return (config, hasTypes) => {
    const messages = lint(text, [config], hasTypes ? withTypes : {})
    expect(messages.filter(({ line, fatal }) => fatal || line < lineOf(samples[0]))).toEqual([])
    return (sample) =>
      messages.filter(({ line }) => line === lineOf(sample)).map(({ ruleId }) => ruleId.slice(7))
  }
}
