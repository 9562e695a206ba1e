import { onRollback } from '../../core/phase.ts'
import type { Reducer } from '../../core/types.ts'
import { report } from '../../optimistic/outcome.ts'
import { run, type Run } from '../../optimistic/replay.ts'
import { rowChanges } from '../../patch/moves.ts'
import { MARK, type EditId, type Marked } from '../../protocol.ts'
import { isFunction } from '../../values/kinds.ts'
import { toArray } from '../../values/queue.ts'
import type { Edits } from '../storage/layout.ts'
import type { Screen } from './screen.ts'
import type { Sender } from './sender.ts'

/** An `apply` on a writable whose reducer asks what becomes of it, with its edit before any merge. */
interface Apply<S> extends Run<S> {
  reducer: Reducer<S>
}

/** The confirmed state before and after what has been read or written. */
type States<S> = [before: S, after: S]

/** Tells undo what becomes of this tab's edits, whichever tab sends them. */
export interface History<S> {
  add(reducer: Marked<S>, first: Run<S>): void
  /** Reports the edits that no longer wait. With no `states`, all of them were dropped. */
  follow(before: Edits, after: Edits, states?: States<S>): void
}

export const createHistory = <S>(screen: Screen<S>, sender: Sender<S>): History<S> => {
  /** By the id of the waiting edit that holds them. */
  const applies = new Map<EditId, Apply<S>[]>()

  const take = (id: string): Apply<S>[] => {
    const found = applies.get(id) ?? []
    applies.delete(id)
    return found
  }

  const rebase = (): void => {
    for (const { record, before: start } of toArray(screen.runs())) {
      let before = start
      for (const one of applies.get(record.id) ?? []) {
        const { after } = Object.assign(one, run(one.record, before))
        report(one.reducer, { status: 'rebased', id: one.record.id, before, after })
        before = after
      }
    }
  }

  const accept = (id: string): void => {
    const own = take(id)
    if (!own.length) return
    const outcome = sender.outcome()
    // Another tab's answer cannot be told from the pushes that it has stored along with it.
    const result = outcome?.id === id && outcome.result
    const sent = { before: own[0]!.before, after: own[own.length - 1]!.after }
    const answer = isFunction(result) ? { ...sent, reducer: result as Reducer<S> } : undefined
    for (const { reducer, record } of own) {
      report(reducer, { status: 'accepted', id: record.id, answer })
    }
  }

  return {
    add: (reducer, first) => {
      if (!reducer[MARK]) return
      const { record, before, after } = first
      applies.set(record.id, [{ ...first, reducer }])
      onRollback(() => applies.delete(record.id))
      report(reducer, { status: 'pending', id: record.id, before, after })
    },
    follow: (before, after, states) => {
      if (!applies.size) return
      const gone: string[] = []
      for (const id of rowChanges(before.waiting, after.waiting).removed as string[]) {
        const into = states && sender.merged.get(id)
        if (!into) gone.push(id)
        else if (applies.has(into)) applies.get(into)!.push(...take(id))
        else applies.set(into, take(id))
      }

      let isRebaseDue = false
      for (const id of gone) {
        // One that has gone untried and without a trace was discarded in another tab, or came to nothing.
        const wasSent = states && (before.waiting.get(id)!.tries || !Object.is(...states))
        if (wasSent && !after.refused.has(id)) accept(id)
        else {
          for (const one of take(id)) report(one.reducer, { status: 'dropped', id: one.record.id })
          isRebaseDue = true
        }
      }
      if (isRebaseDue) rebase()
    },
  }
}
