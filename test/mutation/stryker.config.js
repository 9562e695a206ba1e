/** Mutation testing of the store package: `npm run mutate [-- --mutate FILE]`. */
export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts' },
  testRunnerNodeArgs: ['--expose-gc'],
  mutate: [
    'packages/store/src/{values,core,derived,views,connect,table,workflow,undo,persist}/**/*.ts',
    '!**/*.{test,test-d,e2e}.ts',
    '!**/test/**',
  ],
  ignorePatterns: ['dist', 'coverage', '.turbo', '/benchmarks', '/examples'],
  disableTypeChecks: false,
  concurrency: 2,
  timeoutMS: 20_000,
  dryRunTimeoutMinutes: 15,
  reporters: ['clear-text', 'progress', 'html', 'json'],
  clearTextReporter: { reportTests: false },
}
