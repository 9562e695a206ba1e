import { defineConfig } from 'vitest/config'

const TEN_MINUTES = 600_000

/** The install tests download and build, so they are a step of their own: `npm run test:install`. */
export default defineConfig({
  test: {
    include: ['*.slow.ts'],
    reporters: 'verbose',
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
  },
})
