import { replacement, standingFor } from '../core/origin.ts'
import type { Store } from '../core/types.ts'
import { hasKey, removeKey } from '../derived/containers.ts'
import { creationStateOf, partInternals } from '../derived/place.ts'
import { isTable } from '../values/table.ts'

/** Whether `undefined` in this part stands for a key that is absent, as it always does in a table. */
const isAbsence = (whole: Store<unknown>, key: unknown): boolean => {
  const container = whole.read()
  if (Array.isArray(container)) return false
  try {
    return isTable(container) || !hasKey(creationStateOf(whole)!(), key)
  } catch {
    // A lens found no container in the creation state.
    return true
  }
}

/** Puts a state in a store as a load, which is neither saved nor recorded as the app's own update. */
export const putLoaded = <S>(store: Store<S>, state: S): void => {
  const load = replacement('load', state)
  const part = partInternals(store)
  const whole = part.whole as Store<unknown>
  if (state === undefined && 'key' in part && isAbsence(whole, part.key)) {
    whole.apply(standingFor(load, (container) => removeKey(container, part.key)))()
  } else store.apply(load)()
}
