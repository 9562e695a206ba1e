import { enqueue } from '../core/delivery.ts'
import { serverState, KEY, type Derivation } from '../core/runtime.ts'
import type { IO, Listener, Readable, Unsubscribe } from '../core/types.ts'
import { followSource, subscribeLazily, type LazyChannel } from './lazy-channel.ts'
import { memoise } from './memoise.ts'
import { runStep } from './stack.ts'

/**
 * What `select`, `combine` and `focus` have in common. Values are pulled by `read`, so they are
 * never stale or mixed; only the news that something may have changed is pushed.
 */
export const derive = <A>(
  sources: readonly Readable<unknown>[],
  compute: (inputs: unknown[]) => A,
  equals?: (a: A, b: A) => boolean,
): Readable<A> & { [KEY]: Derivation<A> } => {
  const readers = sources.map((source) => () => source.read())
  const read = memoise(readers, compute, equals)
  let readInitial: IO<A> | undefined

  const channel: LazyChannel<A> = {
    read,
    listeners: new Set(),
    runs: 0,
    disconnect: undefined,
    connect: () => {
      const wake = (): void => enqueue(channel)
      const stops: Unsubscribe[] = []
      const disconnect = (): void => runStep(() => stops.forEach((stop) => stop()))
      try {
        runStep(() => sources.forEach((source) => stops.push(followSource(source, wake))))
      } catch (error) {
        disconnect()
        throw error
      }
      return disconnect
    },
  }

  return {
    [KEY]: {
      get initial() {
        readInitial ??= memoise(
          sources.map((source) => () => serverState(source)),
          // While nothing has changed it is the very value of `read`, so no view renders twice.
          (inputs) =>
            inputs.every((input, index) => Object.is(input, readers[index]!()))
              ? read()
              : compute(inputs),
        )
        return readInitial()
      },
    },
    read,
    subscribe: (listener: Listener<A>) => subscribeLazily(channel, listener),
  }
}
