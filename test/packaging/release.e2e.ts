import { cp, writeFile } from 'node:fs/promises'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { libraries, packages, readJson, repository, standIn } from './packages.ts'
import { installed, run, temporaryFolder } from './project.ts'

test("a minor change to the store takes the libraries to the next minor version, and leaves react-redux's", async () => {
  const copy = await temporaryFolder()
  const manifests = packages.map(({ folder }) => join(relative(repository, folder), 'package.json'))
  for (const file of [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    ...manifests,
  ])
    await cp(join(repository, file), join(copy, file))
  await writeFile(
    join(copy, '.changeset/trial.md'),
    "---\n'@carafe/store': minor\n---\n\nA trial.\n",
  )
  await run(copy, ['git', 'init'])

  await run(copy, [process.execPath, join(installed('@changesets/cli'), 'bin.js'), 'version'])

  const [major, minor] = libraries[0].manifest.version.split('.').map(Number)
  const next = `${major}.${minor + 1}.0`
  expect(manifests.map((file) => readJson(copy, file).version)).toEqual(
    packages.map((one) => (one === standIn ? one.manifest.version : next)),
  )
})
