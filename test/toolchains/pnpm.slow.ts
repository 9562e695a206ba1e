import { describe, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import {
  expectOnlyCarafeIn,
  expectWorkingShop,
  goBackWith,
  migratedShop,
  testTheCheck,
} from './migration.ts'
import { pinned } from './versions.ts'

describe('pnpm, beside Redux 5', () => {
  const project = migratedShop('pnpm', {
    apps: ['next'],
    dependencies: pinned('next'),
    tools: pinned('@babel/plugin-transform-modules-commonjs', 'jest', 'jest-environment-jsdom'),
    // Next.js would take the shop's files for Babel and TypeScript as its own settings.
    prepare: ['rm tsconfig.json src/types.tsx .babelrc'],
  })

  testTheCheck(project)

  test('Jest 30 runs the app with no mapper', async () => {
    expect(await project.shell('jest 2>&1')).toContain('2 passed')
  })

  describeInChromium('Next.js', (open) => {
    test('Turbopack ships Carafe alone, and the shop renders on the server and works', async () => {
      expect(await project.shell('next build')).toContain('Turbopack')
      await expectOnlyCarafeIn(project, '.next/static')
      await expectOnlyCarafeIn(project, '.next/server')
      const address = await project.start('next start --hostname 127.0.0.1 --port 0')
      expect(await (await fetch(address)).text()).toContain('0 in the cart')
      await expectWorkingShop(await open(address))
    })
  })

  test('the way back gives the real react-redux', () => goBackWith('pnpm', project))
})
