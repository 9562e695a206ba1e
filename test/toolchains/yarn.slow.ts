import { beforeAll, describe, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import {
  expectOnlyCarafeIn,
  expectWorkingShop,
  goBackWith,
  migratedShop,
  testTheCheck,
  WEBPACK,
  writeAlias,
} from './migration.ts'
import { pinned, versions } from './versions.ts'

describe('Yarn 1, beside Redux 5', () => {
  const project = migratedShop('yarn', {
    tools: pinned('@types/react', 'jsdom', 'typescript', 'vite', 'vitest'),
  })

  testTheCheck(project)

  test('Vitest runs the app with no alias', async () => {
    expect(await project.shell('vitest run --globals --environment jsdom')).toContain('2 passed')
  })

  test('TypeScript checks the app and emits its declarations', async () => {
    expect(await project.shell('tsc')).toBe('')
  })

  describeInChromium('Vite', (open) => {
    test('ships Carafe alone, and the shop works', async () => {
      await project.shell('vite build')
      await expectOnlyCarafeIn(project, 'dist')
      await expectWorkingShop(await open(await project.serve('dist')))
    })
  })

  describe('back on react-redux, with an alias', () => {
    beforeAll(async () => {
      await goBackWith('yarn', project)
      await project.shell(
        'yarn add file:./vendor/carafe-store.tgz file:./vendor/carafe-store-react.tgz',
      )
    })

    test('Vite ships the real one without the documented alias, and Carafe alone with it', async () => {
      await project.shell('vite build')
      await expect(expectOnlyCarafeIn(project, 'dist')).rejects.toThrow()
      await project.shell(writeAlias('vite.config.mjs'), 'vite build')
      await expectOnlyCarafeIn(project, 'dist')
    })
  })
})

describe("Yarn 4 with Plug'n'Play, beside Redux 5", () => {
  const project = migratedShop('yarn', {
    apps: ['webpack'],
    tools: pinned('webpack', 'webpack-cli'),
    // Yarn 1 hands over to the version that a project names, as it does for a team on Yarn 4.
    prepare: [
      `npm install --prefix .yarn/cli @yarnpkg/cli-dist@${versions['@yarnpkg/cli-dist']}`,
      'echo "yarnPath: .yarn/cli/node_modules/@yarnpkg/cli-dist/bin/yarn.js" > .yarnrc.yml',
    ],
  })

  test('`yarn why` names the tarball under each package', async () => {
    const copies = (await project.shell('yarn why react-redux')).match(/─ react-redux@\S+/g)
    expect(copies.length).toBeGreaterThan(1)
    expect(copies.filter((copy) => !copy.includes('carafe-react-redux.tgz'))).toEqual([])
  })

  describeInChromium('webpack', (open) => {
    test('ships Carafe alone, and the shop works', async () => {
      await project.shell(`yarn ${WEBPACK}`)
      await expectOnlyCarafeIn(project, 'dist')
      await expectWorkingShop(await open(await project.serve('dist')))
    })
  })
})
