import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { readJson } from '../packaging/packages.ts'
import { remove, run } from '../packaging/project.ts'
import { releasedCheckout } from './checkout.ts'
import { corrected } from './corrected.ts'

const VIEWS = [
  ...['react-19', 'preact-11', 'vanilla'].map((name) => `--project=${name}`),
  // One jsdom for all files is several times as quick.
  '--no-isolate',
]

/** These import source files that no entry leads to, or would change a shared framework. */
const LEFT_OUT = [
  'packages/store/src/leaks.test.ts',
  'packages/store/src/workflow/observables.test.ts',
  'packages/store-preact/src/with-preact-compat.test.ts',
]

/** Runs released tests, and gives how many passed and what failed without leave. */
const runReleased = async (root, options) => {
  await Promise.all(LEFT_OUT.map((file) => remove(join(root, file))))
  const report = join(root, 'report.json')
  const vitest = ['node', 'node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1']
  const output = ['--testTimeout=120000', '--reporter=json', `--outputFile=${report}`]
  await run(root, [...vitest, ...output, ...options]).catch((error) => {
    if (!existsSync(report)) throw error
  })
  const { numPassedTests, testResults } = readJson(report)
  const failures = testResults.flatMap(({ name, message, assertionResults }) =>
    [
      ...(message ? [message] : []),
      ...assertionResults
        .filter(({ status, title }) => status === 'failed' && !Object.hasOwn(corrected, title))
        .map(({ title, failureMessages }) => `${title}: ${failureMessages[0].split('\n')[0]}`),
    ].map((failure) => `${relative(root, name)}: ${failure}`),
  )
  return { passed: numPassedTests, failures }
}

test.each([
  ["the released adapters pass their own tests on today's store", 'released', VIEWS, 1300],
  ["today's adapters pass the released tests", 'today', VIEWS, 1300],
  ["today's store passes the released tests", 'today', ['--project=store'], 750],
])('%s', async (_, adapters, options, atLeast) => {
  const { passed, failures } = await runReleased(await releasedCheckout(adapters), options)
  expect(failures).toEqual([])
  expect(passed).toBeGreaterThan(atLeast)
})
