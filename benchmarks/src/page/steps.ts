import type { Case, Figures } from '../method/cases.ts'
import type { Pace } from '../method/settings.ts'
import { quantile } from '../method/statistics.ts'
import { repeat, warmUp, type Laps, type Work } from './timing.ts'

/** Surrounds the timed part of a step, which a profile covers. */
export type Watch = <A>(timed: () => Promise<A>) => Promise<A>

export interface Step {
  cases: Case[]
  measure: (watch: Watch) => Promise<Figures>
}

/** Yields what to measure, in order, and checks the contestant's answers in between. */
export type Scenario<Setup, Options = undefined> = (
  setup: Setup,
  options: Options,
) => AsyncGenerator<Step>

/** The time of something that happens once, and so has no warm-up. */
export const once = (name: Case, work: Work): Step => ({
  cases: [name],
  measure: (watch) =>
    watch(async () => {
      const start = performance.now()
      const result = work()
      if (result instanceof Promise) await result
      return { [name]: performance.now() - start }
    }),
})

const timeAll = (work: Work, callsPerLap: number, pace: Pace): Promise<Laps> =>
  repeat(work, callsPerLap, (calls, elapsed) => calls >= pace.calls && elapsed >= pace.timed)

/** The mean time of a call after the warm-up, and for an `update` the 99th percentile. */
export const steady = (name: Case, work: Work, pace: Pace): Step => ({
  cases: name === 'update' ? [name, 'p99'] : [name],
  measure: async (watch) => {
    const callsPerLap = await warmUp(work, pace)
    const { mean, laps } = await watch(() => timeAll(work, callsPerLap, pace))
    if (name !== 'update') return { [name]: mean }
    // Reading the clock after each quick call would add to the mean, so those get a second pass.
    const singles = callsPerLap > 1 ? (await repeat(work, 1, (calls) => calls >= 1000)).laps : laps
    return { update: mean, ...(singles.length >= 100 && { p99: quantile(singles, 0.99) }) }
  },
})

/** Two works that undo each other, run in turn. All of the time is shared out between them. */
export const inTurn = (names: [Case, Case], [first, second]: [Work, Work], pace: Pace): Step => ({
  cases: names,
  measure: async (watch) => {
    let inFirst = 0
    const both = async (): Promise<void> => {
      const start = performance.now()
      await first()
      inFirst += performance.now() - start
      await second()
    }
    await warmUp(both, pace)
    inFirst = 0
    const { mean, laps } = await watch(() => timeAll(both, 1, pace))
    return { [names[0]]: inFirst / laps.length, [names[1]]: mean - inFirst / laps.length }
  },
})

/** A figure that is not a time. */
export const reading = (name: Case, read: () => number | Promise<number>): Step => ({
  cases: [name],
  measure: async () => ({ [name]: await read() }),
})

declare const gc: () => void
declare const performance: Performance & { memory: { usedJSHeapSize: number } }

/** Collects garbage, and gives the bytes that are left. */
export const settledHeap = async (): Promise<number> => {
  // A new task lets deferred effects run, and weak references go.
  await new Promise((resolve) => setTimeout(resolve))
  gc()
  return performance.memory.usedJSHeapSize
}

/** The place of the nth write among `size` rows. A prime step visits them all, in scattered order. */
export const scattered = (nth: number, size: number): number => (nth * 7919) % size

export const check = (what: string, found: unknown, expected: unknown): void => {
  if (found === expected) return
  const [got, wanted] = [found, expected].map((value) => String(value).slice(0, 200))
  throw new Error(`Wrong ${what}: ${got}, where it should be ${wanted}`)
}
