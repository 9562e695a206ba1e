import type { Browser } from 'playwright-core'
import { open, playIn } from './browser.ts'
import { bundle } from './bundle.ts'
import { describeMachine } from './machine.ts'
import { inOrder, type Round, type Turn } from './method/rounds.ts'
import type { Suite } from './method/suite.ts'
import { untilQuiet } from './quiet.ts'
import type { Run } from './results.ts'

/** Gives the next round's pages, or none to stop. */
export type Plan = (rounds: Round[]) => Turn[]

const secondsSince = (start: number): number => (performance.now() - start) / 1000

/** Runs rounds. A round's pages are opened together, then each runs alone and is closed. */
export const runSuite = async (browser: Browser, suite: Suite, plan: Plan): Promise<Run> => {
  const start = performance.now()
  const scripts: Record<string, Promise<string>> = {}
  const rounds: Round[] = []
  const wasQuiet: boolean[] = []

  const runRound = async (turns: Turn[]): Promise<Round> => {
    const pages = await Promise.all(
      turns.map(async ({ contestant }) =>
        open(browser, await (scripts[contestant.id] ??= bundle(suite, contestant))),
      ),
    )
    const round: Round = {}
    for (const [index, { contestant, cases }] of turns.entries()) {
      wasQuiet.push(await untilQuiet())
      round[contestant.id] = await playIn(pages[index]!, { cases }).catch((cause: unknown) => {
        throw new Error(`${contestant.id} failed`, { cause })
      })
      await pages[index]!.close()
    }
    return round
  }

  for (let turns = plan(rounds); turns.length;) {
    const roundStart = performance.now()
    rounds.push(await runRound(inOrder(turns, rounds.length)))
    const seconds = secondsSince(roundStart)
    console.error(
      `${suite.id}, round ${rounds.length}: ${turns.length} pages, ${seconds.toFixed(1)} s`,
    )
    turns = plan(rounds)
  }
  return {
    rounds,
    machine: describeMachine(browser.version()),
    seconds: secondsSince(start),
    disturbed: wasQuiet.filter((quiet) => !quiet).length / wasQuiet.length,
  }
}
