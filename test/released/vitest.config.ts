import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const TWENTY_MINUTES = 1_200_000

/** These tests need the repository's history, so they are a step of their own: `npm run test:released`. */
export default defineConfig({
  test: {
    include: [process.env.ONLY ? 'suites.slow.ts' : '*.slow.ts'],
    maxWorkers: availableParallelism(),
    maxConcurrency: process.env.ONLY ? 1 : availableParallelism(),
    testTimeout: TWENTY_MINUTES,
    hookTimeout: TWENTY_MINUTES,
    expect: { poll: { timeout: 30_000 } },
  },
})
