import { orElse } from '../values/or-else.ts'
import { itemAt, push, queueOf, slice, toArray, type Queue } from '../values/queue.ts'
import { adopt, keepEqual } from './keep-equal.ts'
import { overlap, type Log, type LogRecord } from './log.ts'
import { isSameChange } from './same-change.ts'

/** What a record made of the state that it met. */
export interface Run<S> {
  record: LogRecord<S>
  before: S
  after: S
}

/** A log, replayed on a confirmed state. */
export interface Replay<S> {
  base: S
  log: Log<S>
  /** One for each record. Each begins on a state that equals the end of the one before. */
  runs: Queue<Run<S>>
  state: S
}

/** A reducer that throws on a replay is passed over. */
export const run = <S>(record: LogRecord<S>, before: S): Run<S> => ({
  record,
  before,
  after: orElse(() => record.reducer(before), before),
})

/** The state after these records. */
export const runAll = <S>(records: readonly LogRecord<S>[], base: S): S =>
  records.reduce((state, record) => run(record, state).after, base)

/** Whether the confirmed state has gone just where the first `count` records took it. */
const isAsGuessed = <S>(last: Replay<S>, count: number, base: S): boolean => {
  if (!count) return Object.is(base, last.base)
  const [from, to] = [itemAt(last.runs, 0)!.before, itemAt(last.runs, count - 1)!.after]
  return orElse(() => isSameChange([last.base, base, from, to]), false)
}

/**
 * Brings a replay up to date. It runs each record at most once, and none whose earlier run still
 * holds. `perform` stands in for `run`. The comparisons give up on a cycle, which only costs identities.
 */
export const replay = <S>(
  last: Replay<S> | undefined,
  base: S,
  log: Log<S>,
  perform: typeof run<S> = run,
): Replay<S> => {
  let [runs, state, isContinued] = [queueOf<Run<S>>(), base, false]
  const { skipped, kept } = overlap(last?.log ?? queueOf(), log)
  if (last && kept && isAsGuessed(last, skipped, base)) {
    runs = slice(last.runs, skipped, skipped + kept)
    isContinued = skipped + kept === last.log.size
    const end = isContinued ? last.state : itemAt(runs, kept - 1)!.after
    state = orElse(() => adopt(end, last.base, base) as S, end)
  }
  for (const record of toArray(log, runs.size)) {
    const next = perform(record, state)
    runs = push(runs, next)
    state = next.after
  }
  if (last && !isContinued) state = orElse(() => keepEqual(state, last.state, base) as S, state)
  return { base, log, runs, state }
}
