import { create } from '../../core/create.ts'
import { named } from '../../core/origin.ts'
import { projection } from '../../core/projection.ts'
import type { IO, Readable, Reducer, Store } from '../../core/types.ts'
import { without, type LogRecord } from '../../optimistic/log.ts'
import { run } from '../../optimistic/replay.ts'
import { createShown, type Shown } from '../../optimistic/shown.ts'
import { rowChanges } from '../../patch/moves.ts'
import { orElse } from '../../values/or-else.ts'
import { findIndex, push, queueOf, slice, toArray, type Queue } from '../../values/queue.ts'
import type { Edit, Edits } from '../storage/layout.ts'
import { noEdits } from '../storage/records.ts'
import { editAt } from './merge.ts'
import type { Definition, Definitions } from './types.ts'

/** Only the first edit can have been sent, but its push may come before this tab reads that it is first. */
const MAY_BE_SENT = 8

/** How this tab shows an edit. One that it does not define changes nothing. */
interface EditRecord<S> extends LogRecord<S> {
  id: string
  definition: Definition<S> | undefined
}

/** A change to the queue that this tab makes. See `Operation` for `isBlind`. */
export type EditsOperation = (queue: Edits, isBlind?: boolean) => Edits

/** The queue as this tab shows it. It is in a store, so that a transaction rolls it back. */
export interface View<S> {
  queue: Edits
  /** A record for each waiting edit. */
  log: Queue<EditRecord<S>>
  /** The waiting edits, where the first says so if this tab cannot send it. */
  waiting: Edits['waiting']
  /** The change that has led here, if it has yet to reach the database. */
  step?: EditsOperation | undefined
}

/** The waiting edits, replayed on the confirmed state. */
export interface Screen<S> extends Shown<S> {
  view: Store<View<S>>
  waiting: Readable<Edits['waiting']>
  refused: Readable<Edits['refused']>
  /** `isRedefined` says that edits which are shown already may have a new definition. */
  show(queue: Edits, step?: EditsOperation, isRedefined?: boolean): void
  recordOf(edit: Edit): LogRecord<S>
  /** What an edit does to a confirmed state, which is nothing once a push has brought it. */
  guessOf: (edit: Edit) => Reducer<S>
  isEchoed: (edit: Edit) => boolean
  /** Makes an echo count for good, even if nobody looks while it is in the confirmed state. */
  noteEchoes: IO<void>
}

export const createScreen = <S>(
  confirmed: Readable<S>,
  definitionOf: Definitions<S>,
  whyUnknown: (edit: Edit) => string,
): Screen<S> => {
  const empty = noEdits()
  const view = create((): View<S> => ({ queue: empty, log: queueOf(), waiting: empty.waiting }))()
  /** By arguments, which stay the same from try to try, so that a try costs no replay. */
  const records = new WeakMap<object, EditRecord<S>>()
  const echoed = new WeakSet<object>()

  const recordOf = (edit: Edit): EditRecord<S> => {
    const { id, name, args } = edit
    const definition = definitionOf(edit)
    let record = records.get(args)
    if (record?.id !== id || record.definition !== definition) {
      const reducer = named<S>(name, (state) =>
        definition ? definition.reducerOf(args)(state) : state,
      )
      records.set(args, (record = { id, definition, reducer }))
    }
    return record
  }

  const isEchoedIn = (state: S, edit: Edit): boolean =>
    !!edit.isConfirmed ||
    echoed.has(recordOf(edit)) ||
    // It may look into a row that has yet to arrive.
    orElse(() => !!definitionOf(edit)?.isConfirmed?.(state, edit.id), false)

  const echoesIn = ({ queue, log }: View<S>, state: S): EditRecord<S>[] =>
    toArray(log, 0, Math.min(log.size, MAY_BE_SENT)).filter(({ id }) =>
      isEchoedIn(state, queue.waiting.get(id)!),
    )

  /** It keeps the stretch of the log that is unchanged, so the cost follows the change. */
  const logOf = (
    old: View<S>,
    waiting: Edits['waiting'],
    isRedefined?: boolean,
  ): View<S>['log'] => {
    const before = old.queue.waiting
    const { removed, placed, edited } = rowChanges(before, waiting)
    const skipped = findIndex(old.log, ({ id }) => waiting.has(id))
    let kept = isRedefined || skipped < 0 ? 0 : old.log.size - skipped
    const endAt = (index: number): void => void (kept = Math.min(kept, index))
    for (const id of removed.slice(skipped) as string[]) endAt(before.indexOf(id) - skipped)
    for (const id of placed as string[]) endAt(before.has(id) ? 0 : waiting.indexOf(id))
    for (const id of edited as string[]) {
      const [was, is] = [before.get(id)!, waiting.get(id)!]
      if (was.args !== is.args || was.version !== is.version) endAt(waiting.indexOf(id))
    }
    let log = kept ? slice(old.log, skipped, skipped + kept) : queueOf<EditRecord<S>>()
    while (log.size < waiting.size) log = push(log, recordOf(editAt(waiting, log.size)!))
    return log
  }

  const explained = (waiting: Edits['waiting']): Edits['waiting'] => {
    const first = editAt(waiting, 0)
    return first && !definitionOf(first)
      ? waiting.with(first.id, { ...first, reason: whyUnknown(first) })
      : waiting
  }

  return {
    ...createShown<S, View<S>>(confirmed, view, (now, state) =>
      without(now.log, echoesIn(now, state)),
    ),
    view,
    waiting: projection(view, ({ waiting }) => waiting),
    refused: projection(view, ({ queue }) => queue.refused),
    show: ({ waiting, refused }, step, isRedefined) =>
      view.apply((old) => {
        const isSame = waiting === old.queue.waiting && !isRedefined
        if (isSame && refused === old.queue.refused) return old
        return {
          queue: { waiting, refused },
          log: isSame ? old.log : logOf(old, waiting, isRedefined),
          waiting: isSame ? old.waiting : explained(waiting),
          step,
        }
      })(),
    recordOf,
    guessOf: (edit) => (state) =>
      isEchoedIn(state, edit) ? state : run(recordOf(edit), state).after,
    isEchoed: (edit) => isEchoedIn(confirmed.read(), edit),
    noteEchoes: () => echoesIn(view.read(), confirmed.read()).forEach((one) => echoed.add(one)),
  }
}
