import { holdingDelivery } from '../../core/delivery.ts'
import { replacement } from '../../core/origin.ts'
import type { IO, Reducer, Store } from '../../core/types.ts'
import { holdingIn, type Path } from '../../derived/place.ts'
import { followUpdates, type Update } from '../../saving/updates.ts'
import type { Contents } from '../storage/layout.ts'
import { noEdits } from '../storage/records.ts'
import type { Settings } from './types.ts'

/** This tab's view of a database: what is stored, with its own updates on top. The store shows its state. */
export interface Replica<S> {
  contents: Contents<S>
  /** Takes new contents. `alongside` runs before any listener hears of them. */
  show(contents: Contents<S>, alongside: IO<void>): void
  /** The same for a clear, which also reaches a detached store, and runs `onClear`. */
  reset(contents: Contents<S>, alongside: IO<void>): void
  /** Whether the store's listeners, or `onClear`, are running because of a reset. */
  isResetting: IO<boolean>
  /** Whether every commit so far has been heard. */
  isCaughtUp: IO<boolean>
  detach: IO<void>
}

/** The replica that each store was attached to last. */
const latest = /* @__PURE__ */ new WeakMap<object, unknown>()

/**
 * Follows a store. `onUpdate` gets each update as a reducer of the contents that never throws, and
 * whether it has changed anything here.
 */
export const createReplica = <S>(
  store: Store<S>,
  path: Path,
  { onError, onClear }: Settings<S>,
  onUpdate: (reducer: Reducer<Contents<S>>, isChange: boolean) => void,
): Replica<S> => {
  /** Whether the store has yet to be given the state, as while a part has no container. */
  let isBehind = false
  let isAttached = true
  let isResetting = false

  const catchUp = (): void => {
    if (!isBehind || !updates.isCaughtUp() || !updates.hasPlace()) return
    isBehind = false
    store.apply(replacement('load', replica.contents.state))()
  }

  /** The app's reducer runs again only on another state than the last. */
  const toReducer = ({ reducer, state }: Update<S>): Reducer<Contents<S>> => {
    let last: [before: S, after: S] | undefined
    if (!isBehind) last = [replica.contents.state, state]
    return (contents) => {
      const before = contents.state
      if (!last || !Object.is(last[0], before)) {
        last = [before, before]
        try {
          if (reducer) last[1] = reducer(before)
        } catch (error) {
          // Not in the middle of a replay, since `onError` may make updates.
          queueMicrotask(() => onError(error))
        }
      }
      return Object.is(last[1], before) ? contents : { ...contents, state: last[1] }
    }
  }

  const updates = followUpdates(
    store,
    (update) => {
      const reducer = toReducer(
        update.changed ? update : { ...update, state: replica.contents.state },
      )
      const before = replica.contents
      replica.contents = reducer(before)
      onUpdate(reducer, replica.contents !== before)
    },
    catchUp,
  )

  const safely = (effect: IO<void> | undefined): void => {
    try {
      effect?.()
    } catch (error) {
      onError(error)
    }
  }

  const put = (contents: Contents<S>, alongside: IO<void>): void => {
    replica.contents = contents
    safely(() =>
      holdingDelivery(() => {
        safely(catchUp)
        alongside()
      }),
    )
  }

  const replica: Replica<S> = {
    contents: { ...noEdits(), state: holdingIn(path, path.root.read()).value as S },
    show: (contents, alongside) => {
      isBehind = isAttached && (isBehind || !Object.is(contents.state, replica.contents.state))
      put(contents, alongside)
    },
    reset: (contents, alongside) => {
      // A store that another database has taken over, like a container that comes later, is the next user's.
      const isOurs = latest.get(store) === replica
      isBehind = isOurs && updates.hasPlace()
      isResetting = true
      put(contents, alongside)
      if (isOurs) safely(onClear)
      isResetting = false
    },
    isResetting: () => isResetting,
    isCaughtUp: updates.isCaughtUp,
    detach: () => {
      isAttached = false
      updates.cancel()
    },
  }
  latest.set(store, replica)
  return replica
}
