import { noUnrunEffect } from './no-unrun-effect.ts'

/**
 * An ESLint flat configuration that reports an IO or a Task that is made and never run, such as
 * `store.apply(reducer)` without the final `()`.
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
  plugins: {
    carafe: { meta: { name: '@carafe/store/eslint' }, rules: { 'no-unrun-effect': noUnrunEffect } },
  },
  rules: { 'carafe/no-unrun-effect': 'error' },
}
