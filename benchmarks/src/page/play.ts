import type { Case, Figures } from '../method/cases.ts'
import type { Step, Watch } from './steps.ts'

export interface Order {
  cases: Case[]
  /** Whether to profile the timed part of those cases. */
  profile?: boolean
}

const unwatched: Watch = (timed) => timed()

const profiled: Watch = async (timed) => {
  console.profile()
  const result = await timed()
  console.profileEnd()
  return result
}

/** Runs a scenario from its start, so that a case always has the same past, until the order is met. */
export const play = async (steps: AsyncGenerator<Step>, order: Order): Promise<Figures> => {
  const figures: Figures = {}
  const left = new Set(order.cases)
  for await (const { cases, measure } of steps) {
    // Stopping here, and not after a step, lets the scenario check that step's result.
    if (!left.size) break
    const isOrdered = cases.filter((name) => left.delete(name)).length > 0
    Object.assign(figures, await measure(order.profile && isOrdered ? profiled : unwatched))
  }
  return figures
}
