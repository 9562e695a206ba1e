import { follow } from '../core/subscription.ts'
import type { IO, Readable } from '../core/types.ts'
import { toArray, type Queue } from '../values/queue.ts'
import { overlap } from './log.ts'
import type { AttemptKey } from './types.ts'

/** What decides when a record's work starts. */
export interface InLine {
  /** Records with the same key work one after another. */
  key?: AttemptKey
  /** Waiting neighbours that have the same one start as a batch. */
  batchesWith?: object | undefined
}

interface Line<R> {
  waiting: Set<R>
  running?: { batch: Set<R>; controller: AbortController } | undefined
}

export interface Lines<R> {
  /** Every record has to be announced as it enters the log, since a rollback tells nobody of it. */
  expect: (record: R) => void
  isRunning: (record: R) => boolean
}

/**
 * Starts the work of a log's records once they are committed and their turn has come. Work calls
 * `finish` before it takes its batch from the log. A record that leaves in any other way is cancelled.
 */
export const createLines = <R extends InLine>(
  source: Readable<{ log: Queue<R> }>,
  start: (batch: R[], signal: AbortSignal, finish: IO<void>) => void,
  onCancelled: (record: R) => void,
): Lines<R> => {
  const lines = new Map<AttemptKey, Line<R>>()
  let seen = source.read().log
  const expected: R[] = []

  const takeBatch = ({ waiting }: Line<R>): R[] => {
    const batch: R[] = []
    for (const record of waiting) {
      if (batch[0] && (!record.batchesWith || record.batchesWith !== batch[0].batchesWith)) break
      batch.push(record)
      waiting.delete(record)
    }
    return batch
  }

  const advance = (key: AttemptKey): void => {
    const line = lines.get(key)
    // Work may finish at once. A delivery for each such batch would count as a listener loop.
    while (line && !line.running) {
      const batch = takeBatch(line)
      if (!batch.length) return void lines.delete(key)
      const controller = new AbortController()
      line.running = { batch: new Set(batch), controller }
      start(batch, controller.signal, () => (line.running = undefined))
    }
  }

  const leave = (record: R): void => {
    const line = lines.get(record.key)
    const running = line?.running
    if (running?.batch.delete(record)) {
      onCancelled(record)
      if (!running.batch.size) line!.running = undefined
      running.controller.abort()
    } else if (line?.waiting.delete(record)) onCancelled(record)
  }

  follow(source, () => {
    const [earlier, log] = [seen, (seen = source.read().log)]
    const { skipped, kept } = overlap(earlier, log)
    const rest = new Set(toArray(log, kept))
    const arrived = expected.splice(0)
    for (const record of arrived) {
      if (!lines.has(record.key)) lines.set(record.key, { waiting: new Set() })
      lines.get(record.key)!.waiting.add(record)
    }
    const unsure = [
      ...toArray(earlier, 0, skipped),
      ...toArray(earlier, skipped + kept),
      ...arrived,
    ]
    const left = unsure.filter((record) => !rest.has(record))
    left.forEach(leave)
    for (const { key } of [...left, ...arrived]) advance(key)
  })

  return {
    expect: (record) => void expected.push(record),
    isRunning: (record) => !!lines.get(record.key)?.running?.batch.has(record),
  }
}
