import { defineConfig } from 'vitest/config'
import toolchains from '../toolchains/vitest.config.ts'

/** These tests download tools and start a registry, so they are a step of their own: `npm run test:release`. */
export default defineConfig({
  test: { ...toolchains.test, globalSetup: '../toolchains/tarballs.ts' },
})
