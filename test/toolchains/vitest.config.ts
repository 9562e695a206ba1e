import { defineConfig } from 'vitest/config'

const TEN_MINUTES = 600_000

/**
 * These tests download real tools into empty folders, so they are a step of their own:
 * `npm run test:toolchains`, after `npm run build`.
 */
export default defineConfig({
  test: {
    include: ['*.slow.ts'],
    globalSetup: 'tarballs.ts',
    // Much of the time goes on downloads.
    maxWorkers: 2,
    reporters: 'verbose',
    testTimeout: TEN_MINUTES,
    hookTimeout: TEN_MINUTES,
    expect: { poll: { timeout: 30_000 } },
  },
})
