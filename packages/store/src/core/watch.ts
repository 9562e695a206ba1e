import { assertFunction, assertSource } from './assert.ts'
import { holdingDelivery } from './delivery.ts'
import type { IO, Readable, Unsubscribe } from './types.ts'

/** Calls the watcher with the current state, then on each change with the new and the previous. */
export const watch = <S>(
  source: Readable<S>,
  watcher: (state: S, previous: S | undefined) => void,
): IO<Unsubscribe> => {
  assertSource(source, 'source')
  assertFunction(watcher, 'watcher')
  return () => {
    let started = false
    let last: S | undefined
    const tell = (): void => {
      const previous = last
      last = source.read()
      if (started && Object.is(last, previous)) return
      started = true
      watcher(last, previous)
    }
    const stop = source.subscribe(() => started && tell())()
    try {
      // Like any listener, the first call finishes before the updates that it makes are delivered.
      holdingDelivery(tell)
    } catch (error) {
      stop()
      throw error
    }
    return stop
  }
}
