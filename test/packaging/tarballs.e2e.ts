import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { cp, readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, test } from 'vitest'
import { packages } from './packages.ts'
import { makeFolder, remove, run } from './project.ts'

describe.each(packages)('the tarball of $name', ({ folder, manifest }) => {
  let files, bytes

  // A copy without scripts is packed, since `prepare` would rebuild files that other tests are reading.
  beforeAll(async () => {
    const copy = await makeFolder()
    await cp(folder, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' })
    await writeFile(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
    const [packed] = Object.values(JSON.parse(await run(copy, ['npm', 'pack', '--json'])))
    files = packed.files.map(({ path }) => path)
    bytes = new Uint8Array(await readFile(join(copy, packed.filename)))
    await remove(copy)
  })

  test('holds the build, the manifest, a README and the licence, and no test', () => {
    const others = files.filter((file) => !file.startsWith('dist/') && file !== 'CHANGELOG.md')
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
    expect(files.filter((file) => /\.(test|test-d|e2e)\./.test(file))).toEqual([])
  })

  test('draws no warning from publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  test('has the right types under node10, node16 and bundler resolution', async () => {
    const { problems } = await checkPackage(createPackageFromTarballData(bytes))
    expect(problems).toEqual([])
  })
})
