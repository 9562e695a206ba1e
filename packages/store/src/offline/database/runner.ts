import type { IO } from '../../core/types.ts'
import { INTERRUPTED } from './session.ts'

/** The pause after a failure doubles from the first of these, up to the second. */
const MIN_PAUSE = 100
const MAX_PAUSE = 30_000

interface Work {
  isDue: IO<boolean>
  /** Does all that is due now. */
  round: () => Promise<void>
  /** Gives whether to try again. `isRepeat` says that the round before failed in the same way. */
  onFailure: (error: unknown, isRepeat: boolean) => boolean
  /** A round has ended, or been found needless. */
  onRound: IO<void>
  onRest: IO<void>
}

/** Runs rounds of work one at a time, for as long as any is due. */
export interface Runner {
  isRunning: boolean
  /** Present since a round has failed, until one succeeds. */
  failure?: { error: unknown; pause: number } | undefined
  /** Starts after the running code, so that the updates of one task share a write. */
  wake: IO<void>
  /** Resolves when a round that has yet to begin has ended, well or badly. */
  flush: () => Promise<void>
}

export const createRunner = (work: Work): Runner => {
  /** Each resolves a `flush`. */
  let waiting: IO<void>[] = []
  let retry: ReturnType<typeof setTimeout> | undefined

  const fail = (error: unknown): void => {
    const earlier = runner.failure
    const pause = Math.min(MAX_PAUSE, earlier ? earlier.pause * 2 : MIN_PAUSE)
    runner.failure = { error, pause }
    const isRepeat = !!earlier && String(earlier.error) === String(error)
    if (work.onFailure(error, isRepeat)) retry = setTimeout(runner.wake, pause)
  }

  const run = async (): Promise<void> => {
    do {
      const served = waiting
      waiting = []
      clearTimeout(retry)
      try {
        if (work.isDue()) {
          await work.round()
          runner.failure = undefined
        }
      } catch (error) {
        // The round starts again, even if nobody waits for it.
        if (error === INTERRUPTED) waiting.push(...served.splice(0), () => {})
        else fail(error)
      }
      work.onRound()
      for (const resolve of served) resolve()
    } while (waiting.length || (work.isDue() && !runner.failure))
    runner.isRunning = false
    work.onRest()
  }

  const runner: Runner = {
    isRunning: false,
    wake: () => {
      if (runner.isRunning) return
      runner.isRunning = true
      queueMicrotask(() => void run())
    },
    flush: () =>
      new Promise((resolve) => {
        waiting.push(resolve)
        runner.wake()
      }),
  }
  return runner
}
