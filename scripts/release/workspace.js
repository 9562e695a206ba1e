import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export const writeManifest = (folder, manifest) =>
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)

/** The published packages, as they are now. */
export const readPackages = () =>
  readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))

/** The changesets that no version holds yet. */
export const pendingChangesets = () =>
  readdirSync(join(root, '.changeset')).filter((name) => /^(?!README).*\.md$/.test(name))

/** Ends the command with a message, and no stack. */
export const fail = (message) => {
  console.error(message)
  process.exit(1)
}

/** Runs a program in the repository. It prints for itself, and its failure ends the command. */
export const run = (program, ...args) => {
  try {
    execFileSync(program, args, { cwd: root, stdio: 'inherit' })
  } catch {
    fail(`This failed: ${program} ${args.join(' ')}`)
  }
}

/** Gives what a program prints, or nothing if it fails. */
export const ask = (program, ...args) => {
  try {
    return execFileSync(program, args, { cwd: root, encoding: 'utf8', stdio: 'pipe' }).trim()
  } catch {
    return undefined
  }
}

export const changeset = (command) =>
  run(process.execPath, createRequire(import.meta.url).resolve('@changesets/cli/bin.js'), command)
