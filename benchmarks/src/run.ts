import type { Browser } from 'playwright-core'
import { launch } from './browser.ts'
import { nextTurns } from './method/rounds.ts'
import { EXTRA_SECONDS } from './method/settings.ts'
import { entriesOf, type Contestant, type Suite } from './method/suite.ts'
import { readOptions } from './options.ts'
import { profile } from './profile.ts'
import { publish } from './report/publish.ts'
import { summary } from './report/summary.ts'
import { latestComplete, save } from './results.ts'
import { runSuite, type Plan } from './run-suite.ts'
import { suites } from './suites/index.ts'

const options = readOptions(process.argv.slice(2))

const chosenIn = (suite: Suite): Contestant[] =>
  entriesOf(suite).filter(({ id }) => options.only?.includes(id) ?? true)

/** All of the suite's own rounds, then those that the noise calls for and the time allows. */
const complete = (suite: Suite): Plan => {
  let deadline = Infinity
  return (rounds) => {
    if (rounds.length === suite.rounds.compared) deadline = performance.now() + 1000 * EXTRA_SECONDS
    return performance.now() < deadline ? nextTurns(suite, rounds) : []
  }
}

const part =
  (suite: Suite): Plan =>
  (rounds) =>
    rounds.length < (options.rounds ?? suite.rounds.compared)
      ? chosenIn(suite).map((contestant) => ({ contestant, cases: options.cases ?? suite.cases }))
      : []

const measure = async (browser: Browser): Promise<void> => {
  for (const suite of options.suites) {
    const plan = options.isComplete ? complete(suite) : part(suite)
    const run = await runSuite(browser, suite, plan)
    save(suite, run, options.isComplete)
    console.log(await summary({ suite, ...run }))
  }
}

const printProfiles = async (browser: Browser): Promise<void> => {
  for (const suite of options.suites)
    for (const contestant of chosenIn(suite))
      console.log(
        await profile(browser, suite, contestant, options.cases![0]!, options.rounds ?? 5),
      )
}

if (options.suites.length) {
  const browser = await launch()
  try {
    await (options.profile ? printProfiles : measure)(browser)
  } finally {
    await browser.close()
  }
}
if (options.publish) await publish(suites.map(latestComplete))
