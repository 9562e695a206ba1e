import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'

const WINDOW = 50
const PATIENCE = 10_000

const busyMilliseconds = (): number =>
  cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0)

/** Waits for the machine to go idle: pages collect garbage and shut down after their turn. */
export const untilQuiet = async (): Promise<void> => {
  for (let waited = 0; waited < PATIENCE; waited += WINDOW) {
    const before = busyMilliseconds()
    await sleep(WINDOW)
    if (busyMilliseconds() - before < (WINDOW * cpus().length) / 4) return
  }
}
