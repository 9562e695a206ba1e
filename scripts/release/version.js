// `npm run release:version`: turns the changesets into versions and changelogs.

import {
  changeset,
  fail,
  pendingChangesets,
  readPackages,
  run,
  writeManifest,
} from './workspace.js'

if (pendingChangesets().length === 0)
  fail('There is nothing to version. Describe a change with `npx changeset`.')

const before = readPackages()
changeset('version')
const after = readPackages()

const versions = new Map(after.map(({ manifest }) => [manifest.name, manifest.version]))

// An adapter runs on a newer store, but not on an older one, so a new version asks for the store that
// it was built with. Changesets raises no peer's floor, and drops the ceiling of the ranges it edits.
for (const [index, { folder, manifest }] of after.entries()) {
  const old = before[index].manifest
  for (const field of ['peerDependencies', 'devDependencies']) {
    for (const [name, range] of Object.entries(old[field] ?? {})) {
      if (!versions.has(name)) continue
      manifest[field][name] =
        manifest.version === old.version
          ? range
          : range.replace(/^>=\S+/, `>=${versions.get(name)}`)
    }
  }
  writeManifest(folder, manifest)
}

run('npm', 'run', '--silent', 'pnpm', '--', 'install', '--no-frozen-lockfile', '--ignore-scripts')

console.log('\nRead the changelogs and commit. `npm run release:publish` then publishes:')
for (const [name, version] of versions) console.log(`  ${name} ${version}`)
