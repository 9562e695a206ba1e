import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** A test here is a release's whole suite, and may share its cores with another stage. */
const FORTY_MINUTES = 2_400_000

/** These tests need the repository's history, so they are a step of their own: `npm run test:released`. */
export default defineConfig({
  test: {
    include: [process.env.ONLY ? 'suites.slow.ts' : '*.slow.ts'],
    maxWorkers: availableParallelism(),
    maxConcurrency: process.env.ONLY ? 1 : availableParallelism(),
    testTimeout: FORTY_MINUTES,
    hookTimeout: FORTY_MINUTES,
    expect: { poll: { timeout: 30_000 } },
  },
})
