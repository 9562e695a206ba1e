import { defineConfig } from 'vitest/config'

const TEN_MINUTES = 600_000

/** These tests need the repository's history, so they are a step of their own: `npm run test:released`. */
export default defineConfig({
  test: {
    include: ['*.slow.ts'],
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
    expect: { poll: { timeout: 30_000 } },
  },
})
