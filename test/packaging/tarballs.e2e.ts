import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { readFile } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, test } from 'vitest'
import { packages, readJson } from './packages.ts'
import { makeFolder, pack, remove } from './project.ts'

describe.each(packages)('the tarball of $name', ({ folder, manifest }) => {
  const subpaths = Object.keys(manifest.exports).filter(
    (key) => !/^\.(\/package\.json)?$/.test(key),
  )
  let files, bytes

  beforeAll(async () => {
    const place = await makeFolder()
    files = await pack({ folder, manifest }, join(place, 'package.tgz'))
    bytes = new Uint8Array(await readFile(join(place, 'package.tgz')))
    await remove(place)
  })

  test('holds the build, the manifests, a README and the licence, and no test', () => {
    const stubs = subpaths.map((subpath) => posix.join(subpath, 'package.json'))
    const others = files.filter((file) => !file.startsWith('dist/') && file !== 'CHANGELOG.md')
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json', ...stubs].sort())
    expect(files.filter((file) => /\.(test|test-d|e2e)\./.test(file))).toEqual([])
  })

  test('leads a tool that does not read `exports` to the same files', () => {
    for (const subpath of subpaths) {
      const { main, module } = readJson(folder, subpath, 'package.json')
      const { require: cjs, import: esm } = manifest.exports[subpath]
      expect([join(subpath, main), join(subpath, module)]).toEqual(
        [cjs, esm].map((target) => join(target.default ?? target)),
      )
    }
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
