import type { Channel } from '../protocol.ts'
import type { IO } from './types.ts'
import { runtime } from './runtime.ts'

/** How often one store may notify in one delivery before its listeners' updates count as a loop. */
export const LOOP_LIMIT = 1000

/**
 * A channel that spares itself a Set while it has one listener. Copies that know nothing of this ask
 * for `listeners_`, which has to move that listener into a Set.
 */
export interface SparingChannel extends Channel {
  sole: IO<void> | undefined
}

/** Puts a channel in the queue, unless it is waiting there already. */
export const enqueue = (channel: Channel): void => {
  if (channel.queued_) return
  channel.queued_ = 1
  runtime.queue_.push(channel)
}

/** Tells the listeners of every queued channel, unless an outer call is going to. */
export const deliver = (errors: unknown[] = []): void => {
  if (runtime.errors) return
  runtime.errors = errors
  // The queue grows during the loop when listeners update.
  for (const channel of runtime.queue_) {
    channel.queued_ = 0
    channel.runs_++
    runtime.inside_ = channel.runs_ > LOOP_LIMIT ? 'listener loop' : false
    const { sole } = channel as SparingChannel
    if (sole) {
      try {
        sole()
      } catch (error) {
        errors.push(error)
      }
    } else {
      // Counting ends the pass even if every listener subscribes anew.
      let left = channel.listeners_.size
      for (const listener of channel.listeners_) {
        try {
          if (left-- > 0) listener()
        } catch (error) {
          errors.push(error)
        }
      }
    }
    runtime.inside_ = false
  }
  while (runtime.queue_.length) runtime.queue_.pop()!.runs_ = 0
  runtime.errors = null
  if (errors.length) {
    let message = 'committed; a listener threw: '
    try {
      message += errors[0] as string
    } catch {
      // Some values have no text. They are still among the errors.
    }
    // Older Hermes has no AggregateError.
    throw (
      globalThis.AggregateError?.(errors, message) ??
      Object.assign(Error(message), { name: 'AggregateError', errors })
    )
  }
}

/** Runs an effect while listeners wait, then tells them. The effect's own error wins over theirs. */
export const holdingDelivery = <A>(effect: IO<A>): A => {
  if (runtime.errors) return effect()
  const errors = (runtime.errors = [])
  const release = (): void => {
    runtime.errors = null
    deliver(errors)
  }
  let result: A
  try {
    result = effect()
  } catch (error) {
    try {
      release()
    } catch {
      console.error(...errors)
    }
    throw error
  }
  release()
  return result
}
