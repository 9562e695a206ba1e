import { create } from '../core/create.ts'
import { standingFor } from '../core/origin.ts'
import { currentTransaction, runAsReducer } from '../core/phase.ts'
import { projection } from '../core/projection.ts'
import { follow } from '../core/subscription.ts'
import type { IO, Reducer, Store } from '../core/types.ts'
import type { EditId } from '../protocol.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { withAnswer, type Answer } from './answers.ts'
import { close, hasDraft, NO_HISTORY, tidy, truncate, type History } from './history.ts'
import { createReverser } from './reverser.ts'
import { join, NO_STEP, withEdit, type Stretch } from './step.ts'
import { createTracker } from './tracking.ts'
import type { Settings, Undoable } from './types.ts'
import { createWriter } from './writer.ts'

/** Makes edits in a store, and keeps a history of them. */
export interface Recorder<S> extends Omit<Undoable<S>, keyof Store<S>> {
  edit: (reducer: Reducer<S>) => void
}

export const createRecorder = <S>(store: Store<S>, settings: Settings<S>): Recorder<S> => {
  const { limit, groupWithin, keyOf } = settings
  const history = create((): History<S> => NO_HISTORY)()
  const change = (reducer: Reducer<History<S>>): void => history.apply(reducer)()
  const writer = createWriter(store)
  const track = createTracker(store, keyOf)
  const { undo, redo, cancel } = createReverser(store, history, writer, track, settings)

  /** The history to add an edit or a group to: with its draft closed, unless they join it. */
  const prepare = (past: History<S>, isSoon: boolean): History<S> => {
    const transaction = currentTransaction()
    const joins = isSoon || past.groups.length || (transaction && transaction === past.transaction)
    return { ...(joins ? past : close(past, settings)), transaction }
  }

  // This runs once any transaction is over. A draft that nothing can join lets go of redo at once.
  follow(history, () =>
    change((past) => {
      const isOpen = past.groups.length || (groupWithin && past.time !== undefined)
      if (!isOpen && hasDraft(past)) return close(past, settings)
      return past.transaction ? { ...past, transaction: undefined } : past
    }),
  )

  const record = (made: Stretch<S>, id: EditId | undefined): void => {
    // A pending edit may yet change something, if the one before it is refused.
    if (id === undefined && deepEqual(made.before, made.after)) return
    const time = Date.now()
    change((past) => {
      const next = prepare(past, Math.abs(time - past.time!) < groupWithin)
      const draft = [...next.draft]
      draft.push(withEdit(draft.pop()!, made, id, keyOf))
      return { ...next, time, draft }
    })
  }

  const hear = (id: EditId, answer: Answer<S>): void =>
    change((past) => withAnswer(past, id, answer, settings))

  // The reducer runs here, and not in the store, which may let others change the state before it returns.
  const edit = (reducer: Reducer<S>): void => {
    const before = store.read()
    const made = { before, after: runAsReducer(reducer, before) }
    let isFirstRun = true
    // A lens, or a hand-written store, may build a fresh copy of the state each time that it is asked.
    const ready = standingFor(reducer, (state: S) =>
      isFirstRun && deepEqual(state, before) ? made.after : reducer(state),
    )
    writer.write(track(ready, made, false, hear), (id) => {
      isFirstRun = false
      record(made, id)
    })
  }

  const endGroup = (id: object, cancels: boolean): void => {
    const past = history.read()
    const own = past.groups.find((open) => open.id === id)
    if (!own) return
    const groups = past.groups.filter((open) => open !== own)
    const ended = { ...past, groups, time: undefined, transaction: currentTransaction() }
    change(() => tidy(cancels ? truncate(ended, own.start) : ended, settings))
    if (cancels) cancel(join(past.draft.slice(own.start), keyOf))
  }

  const group: Recorder<S>['group'] = () => {
    const id = {}
    writer.inTurn(() =>
      change((past) => {
        const { draft, groups, ...rest } = prepare(past, false)
        return {
          ...rest,
          draft: [...draft, NO_STEP],
          groups: [...groups, { id, start: draft.length }],
        }
      }),
    )
    const finish =
      (cancels: boolean): IO<void> =>
      () =>
        writer.inTurn(() => endGroup(id, cancels))
    return { end: finish(false), cancel: finish(true) }
  }

  return {
    edit: (reducer) => writer.inTurn(() => edit(reducer)),
    group,
    undo,
    redo,
    clear: () =>
      writer.inTurn(history.apply((past) => ({ ...truncate(past, 0), done: [], undone: [] }))),
    canUndo: projection(history, (past) => limit > 0 && (past.done.length > 0 || hasDraft(past))),
    canRedo: projection(history, (past) => past.undone.length > 0 && !hasDraft(past)),
  }
}
