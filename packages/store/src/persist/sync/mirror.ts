import { isSettled as isRuntimeSettled } from '../../core/phase.ts'
import type { IO, Store } from '../../core/types.ts'
import type { Backlog } from './backlog.ts'
import { keepUnchanged } from './keep-unchanged.ts'
import { putLoaded } from './put.ts'
import type { Settings } from '../settings.ts'
import { isAttached, type LinkState } from './states.ts'
import { followUpdates, replayOn, type Update } from '../../saving/updates.ts'

/** What a mirror tells its link. */
interface MirrorEvents {
  /** There is a new state to save. */
  onChange: IO<void>
  /** No commit is left to hear. */
  onCaughtUp: IO<void>
  /** The store would not take a loaded state. */
  onRefused: IO<void>
}

/** The store's side of a link: its updates go to the backlog, and loaded states go to it. */
export interface Mirror<S> {
  /** Gives the store a loaded state, with the unsaved updates replayed on it. */
  show(loaded: S, mustSave?: boolean): void
  /** Gives the store its defaults, and runs `onClear`. */
  reset(defaults: S): void
  /** Whether the store's listeners, or `onClear`, are running because of a reset. */
  isResetting: IO<boolean>
  /** Whether the store is outside any transaction or reducer, with every commit heard. */
  isSettled: IO<boolean>
  isCaughtUp: IO<boolean>
  hasPlace: IO<boolean>
  cancel: IO<void>
}

/** Starts to follow a store. */
export const createMirror = <S>(
  store: Store<S>,
  { onError, onClear, creation }: Settings<S>,
  now: LinkState,
  backlog: Backlog<S>,
  events: MirrorEvents,
): Mirror<S> => {
  /** A state from the storage that waits for the store to have a place in its whole. */
  let deferred: { state: S } | undefined
  let isResetting = false

  const isSettled = (): boolean => isRuntimeSettled() && updates.isCaughtUp()

  const placeDeferred = (): void => {
    if (!deferred || !isSettled() || !updates.hasPlace()) return
    const { state } = deferred
    deferred = undefined
    try {
      putLoaded(store, isResetting ? state : keepUnchanged(store.read(), state), creation)
    } catch (error) {
      // Only a listener's error means that the state was committed.
      if ((error as Error | undefined)?.name !== 'AggregateError') events.onRefused()
      onError(error)
    }
  }

  const show: Mirror<S>['show'] = (loaded, mustSave) => {
    const { state, errors } = backlog.rebase(loaded)
    if (mustSave) backlog.change(state)
    if (isAttached(now)) deferred = { state }
    placeDeferred()
    // Only now, or an update that `onError` makes would be overwritten.
    for (const error of errors) onError(error)
  }

  const reset = (defaults: S): void => {
    // A container that comes later brings the next user's value, which the defaults must not replace.
    deferred = updates.hasPlace() ? { state: defaults } : undefined
    isResetting = true
    placeDeferred()
    try {
      onClear?.()
    } catch (error) {
      onError(error)
    }
    isResetting = false
  }

  const onUpdate = (heard: Update<S>): void => {
    const { reducer, state, changed } = deferred ? replayOn(deferred.state, heard, onError) : heard
    if (deferred) deferred = { state }
    // An update that did nothing to this state may do something to the one that is being read.
    if (reducer && (changed || now.read !== 'none')) backlog.keep(reducer)
    if (!changed) return
    backlog.change(state)
    events.onChange()
  }

  const updates = followUpdates(store, onUpdate, () => {
    now.on('caughtUp')
    placeDeferred()
    events.onCaughtUp()
  })

  return {
    show,
    reset,
    isResetting: () => isResetting,
    isSettled,
    isCaughtUp: updates.isCaughtUp,
    hasPlace: updates.hasPlace,
    cancel: () => {
      deferred = undefined
      updates.cancel()
    },
  }
}
