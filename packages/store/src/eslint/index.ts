import { noImpureReducer } from './no-impure-reducer.ts'
import { noStateMutation } from './no-state-mutation.ts'
import { noUnrunEffect } from './no-unrun-effect.ts'
import { requireReducerReturn } from './require-reducer-return.ts'

// ESLint lets two configurations name a plugin only if it is the same object.
const plugin = {
  meta: { name: '@carafe/store/eslint' },
  rules: {
    'no-impure-reducer': noImpureReducer,
    'no-state-mutation': noStateMutation,
    'no-unrun-effect': noUnrunEffect,
    'require-reducer-return': requireReducerReturn,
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
