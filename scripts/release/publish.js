// `npm run release:publish`: builds, and publishes each version that the registry lacks, so it can be
// run again after a failure. Its arguments, such as `--provenance` or `--dry-run`, go to npm.

import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { repositoryUrl } from './repository.js'
import {
  ask,
  changeset,
  fail,
  pendingChangesets,
  readPackages,
  run,
  writeManifest,
} from './workspace.js'

const options = process.argv.slice(2)

if (pendingChangesets().length > 0)
  fail('Some changesets are in no version yet. Run `npm run release:version`, and commit.')
if (ask('git', 'status', '--porcelain') !== '')
  fail('Only a commit is published, and `git status` is not clean.')

run('npm', 'run', 'setup')
run('npm', 'run', 'build')

const url = repositoryUrl(process.env, ask('git', 'remote', 'get-url', 'origin'))
if (!url)
  console.warn('The git remote `origin` has no web address, so the packages name no repository.')

const copies = mkdtempSync(join(tmpdir(), 'carafe-publish-'))
process.on('exit', () => rmSync(copies, { recursive: true, force: true }))

/** A copy is published. It gains `repository`, and loses the `prepare` that would build it again. */
const publish = ({ folder, manifest }) => {
  const copy = join(copies, basename(folder))
  cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' })
  writeManifest(copy, {
    ...manifest,
    files: [...manifest.files, 'CHANGELOG.md'],
    repository: url && { type: 'git', url, directory: `packages/${basename(folder)}` },
    scripts: undefined,
    devDependencies: undefined,
  })
  run('npm', 'publish', copy, '--access=public', ...options)
}

// The store goes first and the stand-in last, so that nothing is there before its peers are.
const ownPeers = ({ manifest }) =>
  Object.keys(manifest.peerDependencies).filter((name) => name.startsWith('@carafe/')).length

for (const one of readPackages().sort((a, b) => ownPeers(a) - ownPeers(b))) {
  const spec = `${one.manifest.name}@${one.manifest.version}`
  if (ask('npm', 'view', spec, 'version', ...options)) console.log(`${spec} is published already.`)
  else publish(one)
}

if (!options.includes('--dry-run') && process.env.npm_config_dry_run !== 'true') changeset('tag')
