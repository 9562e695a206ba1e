import type { Action } from 'redux'
import { onRollback } from '../core/phase.ts'
import { isTimeTravel } from '../core/time-travel.ts'
import type { IO, Readable } from '../core/types.ts'
import { isPlainObject } from '../values/kinds.ts'

/** Whether two states differ inside an object that a `persistReducer` has marked as its own. */
const differInSaved = (before: unknown, after: unknown, seen = new Set<unknown>()): boolean => {
  if (before === after || !isPlainObject(before) || seen.has(before)) return false
  seen.add(before)
  return (
    '_persist' in before ||
    Object.keys(before).some((key) =>
      differInSaved(before[key], (Object(after) as typeof before)[key], seen),
    )
  )
}

/**
 * For development. redux-persist saves from inside its reducer, and offers no way to tell it of any
 * other change, so this warns, once, when its storage and the state part ways.
 * The result runs the step of each action.
 */
export const watchReduxPersist = (
  store: Readable<unknown>,
): ((action: Action, step: IO<void>) => void) => {
  let phase: 'unused' | 'watching' | 'warned' = 'unused'
  /** The state as redux-persist last saw it. */
  let known: unknown

  const warn = (what: string): void => {
    if (phase === 'warned') return
    phase = 'warned'
    console.warn(
      `redux-persist ${what}, so its storage may not match the state. ` +
        "Replace it with `persist` from '@carafe/store/persist': see Saved state in docs/guides/leaving-redux.md.",
    )
  }

  const catchUp = (): void => {
    const state = store.read()
    // A debugger's jump is not meant to be saved. It has no reducer of ours, so any will do to ask.
    if (differInSaved(known, state) && !isTimeTravel(store.read)) {
      warn('does not see a change made with apply')
    }
    known = state
  }

  return (action, step) => {
    if (phase === 'unused' && action.type === 'persist/PERSIST') {
      phase = 'watching'
      store.subscribe(catchUp)()
    }
    if (phase !== 'watching') return step()
    catchUp()
    const before = known
    step()
    known = store.read()
    if (!differInSaved(before, known)) return
    onRollback(() => warn('has saved an action that a transaction rolled back'))
  }
}
