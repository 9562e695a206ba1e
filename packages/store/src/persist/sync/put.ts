import { replacement, standingFor } from '../../core/origin.ts'
import type { IO, Store } from '../../core/types.ts'
import { hasKey, removeKey } from '../../derived/containers.ts'
import { partInternals, type Snapshot } from '../../derived/place.ts'
import { isTable } from '../../values/table.ts'

/** Whether `undefined` in this part stands for a key that is absent, as it always does in a table. */
const isAbsence = (container: unknown, key: unknown, creation: Snapshot): boolean =>
  !Array.isArray(container) && (isTable(container) || !hasKey(creation.within?.whole.value, key))

/** Puts a state in a store as a load, which is neither saved nor recorded as the app's own update. */
export const putLoaded = <S>(store: Store<S>, state: S, creation: IO<Snapshot>): void => {
  const load = replacement('load', state)
  const part = partInternals(store)
  const whole = part.whole as Store<unknown>
  if (state === undefined && 'key' in part && isAbsence(whole.read(), part.key, creation())) {
    whole.apply(standingFor(load, (container) => removeKey(container, part.key)))()
  } else store.apply(load)()
}
