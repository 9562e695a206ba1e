import type { Case, Figures } from './cases.ts'
import { NOISE_LIMITS } from './settings.ts'
import { median } from './statistics.ts'
import { entriesOf, twinOf, type Contestant, type Suite } from './suite.ts'

/** What each contestant's page measured in one round. */
export type Round = Record<string, Figures>

export const valuesOf = (rounds: Round[], id: string, of: Case): number[] =>
  rounds.flatMap((round) => round[id]?.[of] ?? [])

/** How many times as fast as the peer we were, in each round that has both figures. */
export const ratiosOf = (rounds: Round[], ours: string, peer: string, of: Case): number[] =>
  rounds.flatMap((round) => {
    const [own, theirs] = [round[ours]?.[of], round[peer]?.[of]]
    return own === undefined || theirs === undefined ? [] : theirs / own
  })

export interface Noise {
  kind: keyof typeof NOISE_LIMITS
  /** By what share one entry was slower than the other, which is the same code. */
  gap: number
  rounds: number
  isLow: boolean
}

export const noiseOf = ({ noise }: Suite, rounds: Round[]): Noise[] =>
  (['update', 'mount'] as const).flatMap((kind) => {
    const of = noise[kind]
    const ratios = of ? ratiosOf(rounds, noise.id, twinOf(noise.id), of) : []
    if (!ratios.length) return []
    const gap = Math.max(median(ratios), 1 / median(ratios)) - 1
    return { kind, gap, rounds: ratios.length, isLow: gap < NOISE_LIMITS[kind] }
  })

/** A page to open. It runs its scenario from the start, until it has measured `cases`. */
export interface Turn {
  contestant: Contestant
  cases: Case[]
}

const comparedCases = ({ comparisons, noise }: Suite, id: string): Case[] => [
  ...comparisons.filter(({ ours, peer }) => id === ours || id === peer).map(({ of }) => of),
  ...(id === noise.id || id === twinOf(noise.id) ? [noise.update] : []),
]

/** The pages of the round after these: none once the rounds are enough and the noise is low. */
export const nextTurns = (suite: Suite, rounds: Round[]): Turn[] => {
  const done = rounds.length
  const entries = entriesOf(suite)
  if (done < suite.rounds.everything)
    return entries.map((contestant) => ({ contestant, cases: suite.cases }))

  const compared = entries
    .filter((contestant) => done < (contestant.rounds ?? Infinity))
    .map((contestant) => ({ contestant, cases: comparedCases(suite, contestant.id) }))
    .filter(({ cases }) => cases.length)
  if (done < suite.rounds.compared) return compared

  const high = noiseOf(suite, rounds).filter(({ isLow }) => !isLow)
  if (high.some(({ kind }) => kind === 'update')) return compared
  // Mounting comes first in a scenario, so a round for it alone is short.
  return high.length ? compared.map((turn) => ({ ...turn, cases: ['mount'] })) : []
}

/** Every other round goes backwards, so that no library always follows the same one. */
export const inOrder = (turns: Turn[], round: number): Turn[] =>
  round % 2 ? turns.toReversed() : turns
