import type { TSESLint } from '@typescript-eslint/utils'
import { version } from '../../package.json'
import { noImpureReducer } from './no-impure-reducer.ts'
import { noStateMutation } from './no-state-mutation.ts'
import { noUnrunEffect } from './no-unrun-effect.ts'
import { requireReducerReturn } from './require-reducer-return.ts'

/** A configuration with no `files` also reaches JSON, CSS and Markdown, which have no scopes. */
const forScripts = <Id extends string, Options extends unknown[]>(
  rule: TSESLint.RuleModule<Id, Options>,
): TSESLint.RuleModule<Id, Options> => ({
  ...rule,
  create: (context) => {
    const { ast, scopeManager } = context.sourceCode
    return ast.type === 'Program' && scopeManager ? rule.create(context) : {}
  },
})

// ESLint lets two configurations name a plugin only if it is the same object.
const plugin = {
  meta: { name: '@carafe/store/eslint', version },
  rules: {
    'no-impure-reducer': forScripts(noImpureReducer),
    'no-state-mutation': forScripts(noStateMutation),
    'no-unrun-effect': forScripts(noUnrunEffect),
    'require-reducer-return': forScripts(requireReducerReturn),
  },
}

/**
 * An ESLint flat configuration that reports an IO or a Task that is made and never run, such as
 * `store.apply(reducer)` without the final `()`. `carafeStrict` reports more.
 *
 * @example
 * export default defineConfig(yourConfiguration, carafe)
 */
export const carafe: {
  name: string
  plugins: { carafe: object }
  rules: { 'carafe/no-unrun-effect': 'error' }
} = {
  name: 'carafe',
  plugins: { carafe: plugin },
  rules: { 'carafe/no-unrun-effect': 'error' },
}

/**
 * An ESLint flat configuration with all of Carafe's rules. It reports effects that are never run, and
 * reducers that mutate, return nothing, or read what will have changed when they are run again.
 *
 * @example
 * export default defineConfig(yourConfiguration, carafeStrict)
 */
export const carafeStrict: {
  name: string
  plugins: { carafe: object }
  rules: Record<string, 'error' | ['error', { strict: true }]>
} = {
  name: 'carafe/strict',
  plugins: { carafe: plugin },
  rules: {
    'carafe/no-impure-reducer': 'error',
    'carafe/no-state-mutation': 'error',
    'carafe/no-unrun-effect': ['error', { strict: true }],
    'carafe/require-reducer-return': 'error',
  },
}
