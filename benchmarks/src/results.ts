import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import type { Round } from './method/rounds.ts'
import type { Suite } from './method/suite.ts'
import { inRepository } from './report/sections.ts'

/** The raw samples of one run of one suite. */
export interface Run {
  rounds: Round[]
  machine: string
  seconds: number
  /** The share of pages that began on a machine that had not gone idle. */
  disturbed: number
}

export interface Result extends Run {
  suite: Suite
}

const FOLDER = 'benchmarks/reports'

/** A part of a suite is kept apart, so that it is never published. */
export const save = (suite: Suite, run: Run, isComplete: boolean): void => {
  mkdirSync(inRepository(FOLDER), { recursive: true })
  const file = `${FOLDER}/${suite.id}${isComplete ? '' : '.part'}.json`
  writeFileSync(inRepository(file), JSON.stringify(run))
}

export const latestComplete = (suite: Suite): Result => {
  const file = inRepository(`${FOLDER}/${suite.id}.json`)
  if (!existsSync(file))
    throw new Error(`The suite ${suite.id} has no complete run. Make one with --suite ${suite.id}`)
  return { suite, ...(JSON.parse(readFileSync(file, 'utf8')) as Run) }
}
