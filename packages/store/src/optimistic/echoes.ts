import type { Readable, Store, Unsubscribe } from '../core/types.ts'
import { follow } from '../core/subscription.ts'
import { orElse } from '../values/or-else.ts'
import { without, type Log, type LogRecord } from './log.ts'

/** An edit that has been sent, and that a push may bring before its answer does. */
export interface Watched<S> {
  record: LogRecord<S>
  isConfirmed: (state: S) => boolean
}

/** A log, and those of its records that are being watched. */
export interface WatchedLog<S> {
  log: Log<S>
  watched: readonly Watched<S>[]
}

const always = (): boolean => true

/** `isConfirmed` may look into a row that has yet to arrive, so to throw counts as false. */
const holds = <S>({ isConfirmed }: Watched<S>, state: S): boolean =>
  orElse(() => isConfirmed(state), false)

/** The records that a confirmed state has in it already. */
export const echoedIn = <S>({ watched }: WatchedLog<S>, state: S): LogRecord<S>[] =>
  watched.filter((one) => holds(one, state)).map(({ record }) => record)

/** The records that are still to be shown on a confirmed state. */
export const unechoed = <S>(pending: WatchedLog<S>, state: S): Log<S> =>
  without(pending.log, echoedIn(pending, state))

/** Makes an echo count for good, even if nobody looks at the shown state while it is there. */
export const keepEchoes = <S, Pending extends WatchedLog<S>>(
  confirmed: Readable<S>,
  pending: Store<Pending>,
): void => {
  let stop: Unsubscribe | undefined
  const note = (): void => {
    const state = confirmed.read()
    const found = pending
      .read()
      .watched.filter((one) => one.isConfirmed !== always && holds(one, state))
    if (!found.length) return
    const settle = (one: Watched<S>): Watched<S> =>
      found.includes(one) ? { ...one, isConfirmed: always } : one
    pending.apply((all) => ({ ...all, watched: all.watched.map(settle) }))()
  }
  follow(pending, () => {
    if (!pending.read().watched.length) return void (stop = void stop?.())
    stop ??= follow(confirmed, note)
    note()
  })
}
