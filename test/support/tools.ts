import { writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run } from '../packaging/project.ts'
import { cached } from './cache.ts'

/** What is too heavy for the repository's own install. Each is its maker's package. */
const VERSIONS = {
  '@actions/languageservice': '0.3.61',
  '@react-native/babel-preset': '0.81.6',
  '@babel/preset-env': '7.29.20',
  'abort-controller': '3.0.0',
  bun: '1.5.0',
  deno: '2.9.6',
  'hermes-engine-cli': '0.12.0',
  'puppeteer-core': '24.43.1',
  verdaccio: '6.8.0',
  workerd: '1.20261211.1',
}

/** Installs a tool on first use, and gives a `require` that finds it. */
export const tool = async (name) => {
  const version = VERSIONS[name]
  const folder = await cached(`${name.replace('/', '-')}@${version}`, async (draft) => {
    const manifest = { private: true, dependencies: { [name]: version } }
    await writeFile(join(draft, 'package.json'), JSON.stringify(manifest))
    await run(draft, ['npm', 'install', '--no-audit', '--no-fund', '--prefix', draft])
  })
  return createRequire(join(folder, 'package.json'))
}
