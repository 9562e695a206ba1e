import { onRollback } from '../../core/phase.ts'
import type { Reducer } from '../../core/types.ts'
import type { LogRecord } from '../../optimistic/log.ts'
import { report } from '../../optimistic/outcome.ts'
import { run, runAll, type Run } from '../../optimistic/replay.ts'
import { rowChanges } from '../../patch/moves.ts'
import { MARK, type Marked } from '../../protocol.ts'
import { toArray } from '../../values/queue.ts'
import type { Queue } from '../storage/layout.ts'
import type { Screen } from './screen.ts'

/** An `apply` on a writable, whose reducer asks what becomes of it. */
interface Apply<S> {
  reducer: Reducer<S>
  /** The edit that it made, as it was before any merge. */
  record: LogRecord<S>
}

/** The confirmed state before and after answers that have come. */
type Answers<S> = [before: S, after: S]

/** Tells undo what becomes of this tab's edits, whichever tab sends them. */
export interface History<S> {
  add(reducer: Marked<S>, first: Run<S>): void
  /** Reports the edits that have left the queue. With no `answers`, all of them were dropped. */
  follow(before: Queue, after: Queue, answers?: Answers<S>): void
}

export const createHistory = <S>(screen: Screen<S>, merged: Map<string, string>): History<S> => {
  /** By the id of the waiting edit that holds them. */
  const applies = new Map<string | number, Apply<S>[]>()

  const take = (id: string): Apply<S>[] => {
    const found = applies.get(id) ?? []
    applies.delete(id)
    return found
  }

  const rebase = (): void => {
    for (const { record: edit, before: start } of toArray(screen.runs())) {
      let before = start
      for (const { reducer, record } of applies.get(edit.id) ?? []) {
        const { after } = run(record, before)
        report(reducer, { status: 'rebased', id: record.id, before, after })
        before = after
      }
    }
  }

  return {
    add: (reducer, { record, before, after }) => {
      if (!reducer[MARK]) return
      applies.set(record.id, [{ reducer, record }])
      onRollback(() => applies.delete(record.id))
      report(reducer, { status: 'pending', id: record.id, before, after })
    },
    follow: (before, after, answers) => {
      if (!applies.size) return
      const gone: string[] = []
      for (const id of rowChanges(before.waiting, after.waiting).removed as string[]) {
        const into = answers && merged.get(id)
        if (!into) gone.push(id)
        else if (applies.has(into)) applies.get(into)!.push(...take(id))
        else applies.set(into, take(id))
      }

      const accepted = new Set(answers && gone.filter((id) => !after.refused.has(id)))
      let amendment: { sent: S; answered: S } | undefined
      const answer = (): { sent: S; answered: S } => {
        const records = [...accepted].map((id) => screen.recordOf(before.waiting.get(id)!))
        return (amendment ??= { sent: runAll(records, answers![0]), answered: answers![1] })
      }
      for (const id of gone) {
        for (const { reducer, record } of take(id)) {
          const status = accepted.has(id) ? 'accepted' : 'dropped'
          report(reducer, { status, id: record.id, answer })
        }
      }
      if (accepted.size < gone.length) rebase()
    },
  }
}
