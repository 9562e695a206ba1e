import { cpus } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'

const WINDOW = 30
const PATIENCE = 600

const busyMilliseconds = (): number =>
  cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0)

/** Waits while pages start up or shut down, and tells whether the machine went idle. */
export const untilQuiet = async (): Promise<boolean> => {
  for (let waited = 0; waited < PATIENCE; waited += WINDOW) {
    const before = busyMilliseconds()
    await sleep(WINDOW)
    if (busyMilliseconds() - before < (WINDOW * cpus().length) / 4) return true
  }
  return false
}
