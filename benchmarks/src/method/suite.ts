import type { Case } from './cases.ts'

export interface Contestant {
  id: string
  name: string
  /** The file under `src` and the export that set its page up. */
  setup: [file: string, name: string]
  /** What the scenario is given beside the set-up. */
  options?: object
  alias?: Record<string, string>
  /** Replaces the suite's scenario. */
  scenario?: string
  /** Limits its rounds, where a page is slow to run or the comparison is a minor one. */
  rounds?: number
  /** For Carafe's contestants: the peers that someone would use in its place. */
  rivals?: string[]
}

/** A pair that is measured in every round. With `atLeast`, in "times as fast", it is a target. */
export interface Comparison {
  ours: string
  peer: string
  of: Case
  atLeast?: number
}

/** A target for a count. */
export interface Limit {
  ours: string
  of: Case
  atMost: number
}

/** Contestants that run side by side. Figures are compared within one run of one suite only. */
export interface Suite {
  id: string
  title: string
  /** What is measured, and how each contestant is written, in Markdown. */
  about: string
  /** The file under `src` that exports `scenario`. */
  scenario: string
  cases: Case[]
  /** In running order, with those that are compared close together. */
  contestants: Contestant[]
  comparisons: Comparison[]
  limits?: Limit[]
  /** The contestant that is entered twice, and the cases in which its two entries must agree. */
  noise: { id: string; update: Case; mount?: Case }
  /** The first `everything` rounds run all there is. The rest run what `comparisons` names. */
  rounds: { everything: number; compared: number }
}

export const twinOf = (id: string): string => `${id}Again`

/** The suite's contestants, then the second entry: as far from the first as any peer is. */
export const entriesOf = ({ contestants, noise }: Suite): Contestant[] => {
  const first = contestants.find(({ id }) => id === noise.id)!
  const name = `${first.name} (second entry)`
  return [...contestants, { ...first, id: twinOf(first.id), name, rivals: undefined }]
}

export const nameOf = (suite: Suite, id: string): string =>
  entriesOf(suite).find((entry) => entry.id === id)!.name
