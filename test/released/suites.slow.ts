import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { readJson } from '../packaging/packages.ts'
import { remove, run } from '../packaging/project.ts'
import { filesOf, RELEASES } from '../support/released.ts'
import { releasedCheckout } from './checkout.ts'
import { isTestFile, skipRepeats } from './repeats.ts'

/** Parts of the paths to run, as in `ONLY="undo/ table/query" npm run test:released`. */
const only = process.env.ONLY?.split(' ') ?? ['']

const STORE = { options: ['--project=store'], files: /^(packages\/store|examples\/[^/]+)\/src\// }

const VIEWS = {
  // That pool loads jsdom once, and not for each file.
  options: ['--project=react-19', '--project=preact-11', '--project=vanilla', '--pool=vmForks'],
  files: /^(packages\/store-|test\/(views|compat)\/)/,
}

/** Runs test files of a checkout, and gives Vitest's report on each. */
const runFiles = async (root, files, options) => {
  if (files.length === 0) return []
  const report = join(root, 'report.json')
  await remove(report)
  const vitest = ['node', 'node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1']
  const output = ['--testTimeout=300000', '--reporter=json', `--outputFile=${report}`]
  await run(root, [...vitest, ...files, ...output, ...options]).catch((error) => {
    if (!existsSync(report) || readJson(report).success) throw error
  })
  return readJson(report).testResults
}

const failuresIn = (root, { name, message, assertionResults }) =>
  [
    ...(message ? [message] : []),
    ...assertionResults
      .filter(({ status }) => status === 'failed')
      .map(({ title, failureMessages: [failure] }) => {
        const line = failure.match(/\.test\.ts:(\d+)/)?.[1] ?? '?'
        return `line ${line}, ${title}: ${failure.split('\n')[0]}`
      }),
  ].map((failure) => `${relative(root, name)}: ${failure}`)

for (const release of RELEASES.toReversed()) {
  const chosen = (await filesOf(release)).filter(
    (file) => isTestFile(file) && only.some((part) => file.includes(part)),
  )

  for (const [title, adapters, suite] of [
    ["today's store passes the released tests", 'today', STORE],
    ["today's adapters pass the released tests", 'today', VIEWS],
    ["the released adapters pass their own tests on today's store", 'released', VIEWS],
  ]) {
    const all = chosen.filter((file) => suite.files.test(file))
    if (all.length === 0) continue

    test.concurrent(`${release}: ${title}`, async ({ onTestFinished }) => {
      const root = await releasedCheckout(release, adapters)
      onTestFinished(() => remove(root))
      // Each release's adapters are other code, so on them no test is a repeat.
      const files = adapters === 'today' ? await skipRepeats(root, release, all) : all
      const reports = await runFiles(root, files, suite.options)

      const failures = reports.flatMap((report) => failuresIn(root, report))
      if (failures.length > 0) expect.fail(failures.join('\n'))
      expect(new Set(reports.map(({ name }) => relative(root, name)))).toEqual(new Set(files))
    })
  }
}
