import { standingFor } from '../core/origin.ts'
import type { Readable, Reducer } from '../core/types.ts'
import { holdingIn, pathTo } from '../derived/place.ts'
import { MARK, type EditId, type Marked, type Outcome, type Reply } from '../protocol.ts'
import { orElse } from '../values/or-else.ts'
import type { Amendment } from './amend.ts'
import type { Answer } from './answers.ts'
import type { KeyOf } from './collections.ts'
import type { Stretch } from './step.ts'
import { takeBack } from './take-back.ts'

/** An edit on its way to the store. */
export interface Tracked<S> {
  /** What to apply. */
  reducer: Reducer<S>
  /** Once it has been applied: its id, if a log further on keeps it until a server answers. */
  idOf: () => EditId | undefined
}

/** Hears of an edit under its id, with the latest states that are known of it. */
type Hear<S> = (id: EditId, answer: Answer<S>, edit: Stretch<S>) => void

export type Track<S> = (
  reducer: Marked<S>,
  edit: Stretch<S>,
  isReversal: boolean,
  hear: Hear<S>,
) => Tracked<S>

/** Gives the function that marks a reducer, so that an optimistic `writable` tells what becomes of it. */
export const createTracker = <S>(store: Readable<S>, keyOf: KeyOf): Track<S> => {
  const path = pathTo(store)
  const own = (whole: unknown): S => (path ? holdingIn(path, whole).value : whole) as S

  /** The edits of one request share their reply. */
  const amendments = new WeakMap<Reply, Amendment<S>>()

  /** What a reply says of the change that was sent, apart from all else that has reached the store. */
  const amendmentOf = (reply: Reply): Amendment<S> => {
    const { before, after, reducer } = reply
    // Where it leaves `before` alone, it may have nothing to say, or may have turned the change down.
    const combine = (): S => takeBack(own(reducer(before)), own(reducer(after)), own(before), keyOf)
    const sent = own(after)
    if (!amendments.has(reply)) amendments.set(reply, { sent, answered: orElse(combine, sent) })
    return amendments.get(reply)!
  }

  const translate = (outcome: Outcome): Answer<S> => {
    if (outcome.status === 'dropped') return outcome
    if (outcome.status !== 'accepted') {
      return { status: 'rebased', before: own(outcome.before), after: own(outcome.after) }
    }
    return { status: 'accepted', amendment: outcome.answer && amendmentOf(outcome.answer) }
  }

  // An older copy's log gives a status and no states, and those of a log behind a hand-written store
  // cannot be read. The new states then follow from where the last refused or rebased edit has ended.
  let ending: { was: S; is: S } | undefined
  let lastId = 0
  const infer = (status: Outcome['status'], reducer: Reducer<S>, edit: Stretch<S>): Answer<S> => {
    const [last, { before: old, after: was }] = [ending, edit]
    ending = undefined
    if (status === 'accepted') return { status }
    const before = last ? orElse(() => takeBack(old, last.is, last.was, keyOf), old) : old
    const after = status === 'dropped' ? before : orElse(() => reducer(before), before)
    ending = { was, is: after }
    return status === 'dropped' ? { status } : { status: 'rebased', before, after }
  }

  return (reducer, edit, isReversal, hear) => {
    let id: EditId | undefined
    let hasStates = false
    const tell = (answer: Answer<S>): void => {
      if (answer.status === 'rebased') edit = answer
      hear(id!, answer, edit)
    }
    // Where one undoable store is made of another, both have to hear.
    const outer = reducer[MARK]
    const marked: Marked<S> = standingFor(reducer, (state: S) => reducer(state))
    marked[MARK] = {
      ...outer,
      ...(isReversal && { isReversal }),
      onOutcome: (outcome) => {
        outer?.onOutcome?.(outcome)
        if (outcome.status === 'pending') {
          id = outcome.id
          hasStates = !!path || Object.is(outcome.before, edit.before)
        } else if (hasStates) tell(translate(outcome))
      },
      onFate: (status) => {
        outer?.onFate?.(status)
        if (status === 'pending') [id, ending] = [id ?? --lastId, undefined]
        else if (!hasStates) tell(infer(status, reducer, edit))
      },
    }
    return { reducer: marked, idOf: () => id }
  }
}
