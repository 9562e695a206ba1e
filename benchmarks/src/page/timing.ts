import { WARM_UP_CALLS, type Pace } from '../method/settings.ts'

/** One call of what is measured. If it gives a promise, the wait for that counts too. */
export type Work = () => unknown

/** Milliseconds of work between two turns of the event loop. */
const SLICE = 10

const { port1, port2 } = new MessageChannel()

/** Lets the event loop turn, with no timer's delay, so that deferred work runs. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    port1.onmessage = resolve
    port2.postMessage(null)
  })

const callMany = (work: Work, calls: number): Promise<unknown> | undefined => {
  for (let left = calls - 1; left >= 0; left--) {
    const result = work()
    if (result instanceof Promise) return result.then(() => callMany(work, left))
  }
}

export interface Laps {
  /** Milliseconds per call, over the whole time: nothing is left out. */
  mean: number
  /** The milliseconds of each lap. */
  laps: number[]
}

/** Repeats `work` until `isDone`, reading the clock after each lap of `callsPerLap` calls. */
export const repeat = async (
  work: Work,
  callsPerLap: number,
  isDone: (calls: number, elapsed: number) => boolean,
): Promise<Laps> => {
  const laps: number[] = []
  const start = performance.now()
  let [now, sliceStart] = [start, start]
  do {
    const pending = callMany(work, callsPerLap)
    if (pending) await pending
    const lapEnd = performance.now()
    laps.push(lapEnd - now)
    now = lapEnd
    if (now - sliceStart < SLICE) continue
    await nextTask()
    now = sliceStart = performance.now()
  } while (!isDone(laps.length * callsPerLap, now - start))
  return { mean: (now - start) / (laps.length * callsPerLap), laps }
}

/** Warms `work` up, and gives the number of calls that make a lap long beside a clock reading. */
export const warmUp = async (
  work: Work,
  { warmUp: [shortest, longest] }: Pace,
): Promise<number> => {
  const start = performance.now()
  const { mean } = await repeat(
    work,
    1,
    (calls, elapsed) => calls >= WARM_UP_CALLS || elapsed >= longest,
  )
  const callsPerLap = Math.ceil(0.1 / Math.max(mean, 1e-4))
  const left = shortest - (performance.now() - start)
  if (left > 0) await repeat(work, callsPerLap, (_, elapsed) => elapsed >= left)
  return callsPerLap
}
