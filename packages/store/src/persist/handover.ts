import type { IO } from '../core/types.ts'
import type { PersistStorage } from './types.ts'

/** A stopped link that has yet to finish writing. */
interface Leaver {
  key: string
  /** Starts its write, if that is only waiting for a microtask. */
  hurry: IO<void>
  ended: Promise<void>
}

const leavers = new WeakMap<PersistStorage, Set<Leaver>>()

/** Makes new links to the key wait. Gives the function to call once the writing is over. */
export const announceLeaving = (storage: PersistStorage, leaver: Leaver): IO<void> => {
  const all = leavers.get(storage) ?? new Set()
  leavers.set(storage, all.add(leaver))
  return () => void all.delete(leaver)
}

/** Gives a promise only if there is a write to wait for, so a synchronous load stays synchronous. */
export const lastWrites = (storage: PersistStorage, key: string): Promise<unknown> | undefined => {
  const leaving = (): Leaver[] => [...(leavers.get(storage) ?? [])].filter((it) => it.key === key)
  for (const { hurry } of leaving()) hurry()
  const endings = leaving().map(({ ended }) => ended)
  return endings.length ? Promise.all(endings) : undefined
}
