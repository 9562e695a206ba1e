import type { IO } from './types.ts'

/** The subscriptions of one store, root or derived, and its place in the queue. */
export interface Channel {
  /** Each is called whenever the store may have changed, and finds out for itself. */
  listeners: Set<IO<void>>
  /** 1 while it waits in the queue. Other copies may put any number above zero. */
  queued?: number
  /** How often it has notified in the current delivery. */
  runs: number
}
