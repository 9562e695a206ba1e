import { describe, expect, test } from 'vitest'
import { readJson } from '../packaging/packages.ts'
import { commands } from './migration.ts'
import { projectForSuite } from './project.ts'
import { olderPnpm, pinned } from './versions.ts'

const dependencies = pinned('@hello-pangea/dnd', 'react', 'react-dom', 'react-redux', 'redux')

describe.each(olderPnpm)('pnpm %s', (version) => {
  const project = projectForSuite([], { dependencies })
  const pnpm = `pnpm() { npx --yes pnpm@${version} "$@"; }`

  test("the check names this version's cure, and the guide's commands apply it", async () => {
    const withoutOverride = commands.replace.pnpm.replace(/^case[^]*^esac$/m, '')
    expect(await project.shell(pnpm, withoutOverride, `! ${commands.check}`)).toMatch(
      /FAIL +@hello-pangea\/dnd[^]*pnpm 9 or 10 +"overrides" under "pnpm" in package.json/,
    )
    expect(await project.shell(pnpm, commands.replace.pnpm, commands.check)).toMatch(
      /ok +@hello-pangea\/dnd[^]*Carafe everywhere/,
    )
  })
})

describe('a library that has react-redux as a peer', () => {
  const project = projectForSuite([], {
    peerDependencies: { 'react-redux': '^9.0.0' },
    devDependencies: pinned('react', 'redux'),
  })

  test("runs on Carafe after npm's line, at the cost of that range, as the guide warns", async () => {
    await project.shell('npm install', commands.replace.npm)
    expect(await project.shell(commands.check)).toContain('Carafe everywhere')
    expect(readJson(project.folder, 'package.json').peerDependencies).toEqual({
      'react-redux': 'file:vendor/carafe-react-redux.tgz',
    })
  })
})
