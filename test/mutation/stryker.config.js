/** Mutation testing of the core and the connect engine: `npm run mutate [-- --mutate FILE]`. */
export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts' },
  testRunnerNodeArgs: ['--expose-gc'],
  mutate: [
    'packages/store/src/{values,core,derived,views,connect}/**/*.ts',
    // Only opt-in entries use it, and their tests are left out.
    '!**/derived/place.ts',
    '!**/*.{test,test-d,e2e}.ts',
  ],
  ignorePatterns: ['dist', 'coverage', '.turbo', '/benchmarks', '/examples'],
  disableTypeChecks: false,
  concurrency: 2,
  timeoutMS: 20_000,
  dryRunTimeoutMinutes: 15,
  reporters: ['clear-text', 'progress', 'html', 'json'],
  clearTextReporter: { reportTests: false },
}
