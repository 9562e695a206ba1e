import { mkdir, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { packages, readJson, repository } from '../packaging/packages.ts'
import { makeFolder, pack, remove, run } from '../packaging/project.ts'
import { versions } from './versions.ts'

const managers = {
  pnpm: readJson(repository, 'package.json').packageManager,
  yarn: `yarn@${versions.yarn}`,
}

/**
 * Runs once, before all tests. The workshop's `vendor` holds the packages as they are built now, under
 * the names that docs/install.md gives them, and its `bin` holds pnpm and Yarn.
 */
export default async ({ provide }) => {
  const workshop = await makeFolder()
  await Promise.all(['vendor', 'bin'].map((name) => mkdir(join(workshop, name))))
  for (const one of packages)
    await pack(one, join(workshop, 'vendor', `carafe-${basename(one.folder)}.tgz`))
  for (const [name, spec] of Object.entries(managers)) {
    const script = `#!/bin/sh\nexec npx --yes ${spec} "$@"\n`
    await writeFile(join(workshop, 'bin', name), script, { mode: 0o755 })
  }
  provide('workshop', workshop)
  provide('registry', await run(workshop, ['npm', 'config', 'get', 'registry']))
  return () => remove(workshop)
}
