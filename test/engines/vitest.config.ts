import { defineConfig } from 'vitest/config'

const FIVE_MINUTES = 300_000

/** These tests download engines, so they are a step of their own: `npm run test:engines`. */
export default defineConfig({
  test: {
    include: ['**/*.slow.ts'],
    testTimeout: FIVE_MINUTES,
    hookTimeout: FIVE_MINUTES,
    expect: { poll: { timeout: 60_000 } },
  },
})
