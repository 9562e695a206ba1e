// All that copies of this package share on one page, whatever their versions. A view of one copy can
// be the parent of another's, or call its hooks. A released symbol, name or shape never changes.

import type { IO, Readable, Unsubscribe } from '@carafe/store'
import type { StoreContext } from '@carafe/store/connect'

/** The key of the runtime on `globalThis`. */
export const KEY: unique symbol = Symbol.for('carafe.1.vanilla')

/** Stands for what a selector or a paint left behind when it threw. It equals nothing else. */
export const FAILED: unknown = Symbol.for('carafe.1.vanilla.failed')

/** One `useSelector` call of a view, by its position among the view's hooks. */
export interface Slot {
  /** What was painted, or `FAILED`. */
  value: unknown
  read(): unknown
  stop: Unsubscribe
  // A copy that finds no `source` here takes the slot for another source's, and replaces it.
}

/** A mounted view. */
export interface Instance {
  host: HTMLElement
  /** It paints after this view, and ends with it. */
  parent: Instance | undefined
  /** A view between it and its parent on screen, whose providers come first. */
  scope?: Instance | undefined
  children: Set<Instance>
  provided: Map<StoreContext<unknown>, Readable<unknown>> | undefined
  cleanups: IO<void>[]
  /** If `null`, `children` is empty and would be made by asking for it. Absent, that says nothing. */
  madeChildren?: Set<Instance> | null
  /** The same for `cleanups`. */
  madeCleanups?: IO<void>[] | null
  /** Absent during set-up and after unmounting. */
  paint: ((props: unknown) => void) | undefined
  props: unknown
  slots: Slot[]
  /** How many slots the current or last paint has used. */
  used: number
  phase: 'setting up' | 'painting' | 'idle' | 'unmounted'
  /** Whether it is known to need another paint. */
  dirty: boolean
}

export interface Runtime {
  /** The view that is being set up or painted. */
  current: Instance | undefined
  /** Views that were woken during a paint. No paint is re-entered, so they wait for it to end. */
  waiting: Set<Instance>
  /** What views have thrown while painting for a change. Present while any view work is going on. */
  errors: unknown[] | undefined
  /** The innermost view on each host. */
  byHost: ByHost
}

/** A WeakMap, or what behaves as one. */
export interface ByHost {
  get(host: Node): Instance | undefined
  set(host: Node, instance: Instance): unknown
  delete(host: Node): unknown
}
