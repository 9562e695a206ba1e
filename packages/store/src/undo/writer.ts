import { holdingDelivery } from '../core/delivery.ts'
import type { IO, Store } from '../core/types.ts'
import type { EditId } from '../protocol.ts'
import type { Tracked } from './tracking.ts'

/** Applies edits to a store, and has each recorded before the next one begins. */
export interface Writer<S> {
  /** Surrounds whatever reads the history, so that it sees the last edit there. */
  inTurn: (effect: IO<void>) => void
  /** Calls `record` unless the store has refused the edit. */
  write: (edit: Tracked<S>, record: (id: EditId | undefined) => void) => void
}

export const createWriter = <S>(store: Store<S>): Writer<S> => {
  /** An observer, or a listener of a foreign store, may make the next edit while `apply` still runs. */
  let recordLast: IO<void> | undefined
  const flush = (): void => {
    const record = recordLast
    recordLast = undefined
    record?.()
  }

  return {
    inTurn: (effect) =>
      holdingDelivery(() => {
        flush()
        effect()
      }),
    write: ({ reducer, idOf }, record) => {
      const before = store.read()
      recordLast = () => {
        if (!Object.is(before, store.read())) record(idOf())
      }
      try {
        store.apply(reducer)()
      } finally {
        // A listener may have thrown after the commit.
        flush()
      }
    },
  }
}
