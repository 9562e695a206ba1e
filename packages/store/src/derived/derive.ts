import { enqueue } from '../core/delivery.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { serverState } from '../core/internals.ts'
import type { IO, Listener, Readable, Unsubscribe } from '../core/types.ts'
import { followSource, subscribeLazily, type LazyChannel } from './lazy-channel.ts'
import { memoise, sameItems } from './memoise.ts'
import type { Stack } from './stack.ts'

/**
 * What all derived stores but `at` have in common. Values are pulled by `read`, so they are
 * never stale or mixed; only the notice that something may have changed is pushed.
 */
export const derive = <A>(
  { guard, step }: Stack,
  sources: readonly Readable<unknown>[],
  compute: (inputs: unknown[], last?: A) => A,
  equals?: (a: A, b: A) => boolean,
): Readable<A> & { [KEY]: Derivation<A> } => {
  const readSources = (): unknown[] => sources.map((source) => source.read())
  const read = guard(memoise(readSources, compute, equals))
  let readInitial: IO<A> | undefined

  const channel: LazyChannel<A> = {
    read,
    listeners_: new Set(),
    runs_: 0,
    disconnect: undefined,
    connect: () => {
      const wake = (): void => enqueue(channel)
      const stops: Unsubscribe[] = []
      const disconnect = (): void => step(() => stops.forEach((stop) => stop()))
      try {
        step(() => sources.forEach((source) => stops.push(followSource(source, wake))))
      } catch (error) {
        disconnect()
        throw error
      }
      return disconnect
    },
  }

  return {
    [KEY]: {
      get initial_() {
        readInitial ??= guard(
          memoise(
            () => sources.map(serverState),
            // While nothing has changed it is the very value of `read`, so no view renders twice.
            (inputs) => (sameItems(inputs, readSources()) ? read() : compute(inputs)),
          ),
        )
        return readInitial()
      },
    },
    read,
    subscribe: (listener: Listener<A>) => subscribeLazily(channel, listener),
  }
}
