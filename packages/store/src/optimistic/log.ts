import type { Reducer } from '../core/types.ts'
import type { EditId } from '../protocol.ts'
import { findIndex, itemAt, queueOf, slice, toArray, type Queue } from '../values/queue.ts'

/** An edit that a server has yet to answer. It never changes: a changed edit is a new record. */
export interface LogRecord<S> {
  readonly id: EditId
  readonly reducer: Reducer<S>
}

/** The edits that wait, oldest first. */
export type Log<S> = Queue<LogRecord<S>>

/** A log without these records, given in its order. Taking the oldest costs nothing for the rest. */
export const without = <R>(log: Queue<R>, records: readonly R[]): Queue<R> => {
  if (!records.length) return log
  if (records.every((record, at) => record === itemAt(log, at))) return slice(log, records.length)
  const gone = new Set(records)
  return queueOf(toArray(log).filter((record) => !gone.has(record)))
}

/** After its first `skipped` records, a log has `kept` in a row with which a later one begins. */
export const overlap = <R>(
  earlier: Queue<R>,
  later: Queue<R>,
): { skipped: number; kept: number } => {
  const first = itemAt(later, 0)
  const skipped = findIndex(earlier, (record) => record === first)
  if (skipped < 0) return { skipped: 0, kept: 0 }
  const most = Math.min(earlier.size - skipped, later.size)
  let kept = earlier.items === later.items ? most : 1
  while (kept < most && itemAt(earlier, skipped + kept) === itemAt(later, kept)) kept++
  return { skipped, kept }
}
