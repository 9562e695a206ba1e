import { beforeAll, describe, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import {
  commands,
  expectOnlyCarafeIn,
  expectWorkingShop,
  goBackWith,
  migratedShop,
  testTheCheck,
  WEBPACK,
  writeAlias,
} from './migration.ts'
import { older, pinned } from './versions.ts'

const JEST = 'jest --env jsdom 2>&1'

// An app of Create React App's age. Its lockfile gives @hello-pangea/dnd a react-redux of its own.
describe('npm, beside Redux 4', () => {
  const { jest: jest27, 'react-redux-7': reactRedux7, ...dependencies } = older
  const project = migratedShop('npm', {
    apps: ['webpack', 'older'],
    dependencies: { ...dependencies, ...pinned('redux-form') },
    tools: {
      ...pinned('@babel/plugin-transform-modules-commonjs', 'typescript', 'webpack', 'webpack-cli'),
      jest: jest27,
    },
  })

  testTheCheck(project, 'redux-form')

  test('the lockfile holds the replacement for the rest of the team', async () => {
    expect(await project.shell('npm ci', commands.check)).toContain('Carafe everywhere')
  })

  test('Jest 27 runs the app with no mapper', async () => {
    expect(await project.shell(JEST)).toContain('2 passed')
  })

  test('TypeScript checks the app and emits its declarations', async () => {
    expect(await project.shell('tsc')).toBe('')
  })

  test("a file of react-redux's cannot be imported, and its name can", async () => {
    const deep = project.shell(`node -e "require('react-redux/es/connect/connect')"`)
    await expect(deep).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED')
    expect(await project.shell(`node -p "typeof require('react-redux').connect"`)).toBe('function')
  })

  describeInChromium('webpack', (open) => {
    test('ships Carafe alone, and the shop and its redux-form work', async () => {
      await project.shell(WEBPACK)
      await expectOnlyCarafeIn(project, 'dist')
      const { page, errors } = await open(await project.serve('dist'))
      await expectWorkingShop({ page, errors })
      await page.fill('input', 'Ann')
      await expect.poll(() => page.textContent('output')).toBe('Hello, Ann')
    })
  })

  describe('back on react-redux, with an alias', () => {
    beforeAll(async () => {
      await goBackWith('npm', project)
      await project.shell(
        `npm install ./vendor/carafe-store.tgz ./vendor/carafe-store-react.tgz react-redux-7@${reactRedux7}`,
      )
    })

    test('Jest 27 takes the documented mapper', async () => {
      expect(await project.shell(writeAlias('jest.config.cjs'), JEST)).toContain('2 passed')
    })

    test('webpack takes the documented alias', async () => {
      await project.shell(writeAlias('webpack.config.mjs'), WEBPACK)
      await expectOnlyCarafeIn(project, 'dist')
    })

    // The app uses `withTypes`, which react-redux 8 lacks.
    test('TypeScript takes the documented paths', async () => {
      const extend = `node -e "fs.writeFileSync('aliased.json', JSON.stringify({ extends: ['./tsconfig.json', './paths.json'] }))"`
      expect(await project.shell(writeAlias('paths.json'), extend, 'tsc -p aliased.json')).toBe('')
    })

    test("react-redux 8 finds Carafe's Provider, and 7 needs its own", async () => {
      expect(JSON.parse(await project.shell('node contexts.cjs'))).toEqual({
        eight: 'tea',
        seven: expect.stringContaining('Could not find "store"'),
        sevenWithItsProvider: 'tea',
      })
    })
  })
})
