import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'
// The rules that users get from @carafe/store/eslint. They are there once `npm run build` has run.
import { carafeStrict } from './packages/store/dist/eslint/index.js'
import { importDirection } from './scripts/layers.js'

const tests = ['**/*.test.ts', '**/*.e2e.ts', 'test/**', 'packages/*/src/**/test/**']

export default defineConfig(
  globalIgnores(['**/dist', '**/coverage', '**/.turbo', '.stryker-tmp', 'reports']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'examples/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [carafeStrict],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  importDirection,
  // These two read a store inside a reducer on purpose, to give the user's reducer the value on show.
  {
    files: ['packages/store/src/{derived/focus,workflow/optimistic}.ts'],
    rules: { 'carafe/no-impure-reducer': 'off' },
  },
  // Type tests are compiled and never run.
  {
    files: ['**/*.test-d.{ts,tsx}'],
    rules: Object.fromEntries(Object.keys(carafeStrict.rules).map((rule) => [rule, 'off'])),
  },
  { files: ['examples/**/*.tsx'], extends: [reactHooks.configs.flat.recommended] },
)
