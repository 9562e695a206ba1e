import type { IO, Readable, Unsubscribe } from '@carafe/store'
import type { Selection, StoreContext } from '@carafe/store/connect'

/** Sets itself up in a host element once, and returns the function that paints it. */
export type View<P> = (host: HTMLElement) => (props: P) => void

/** One `useSelector` call of a view, by its position among the view's hooks. */
export interface Slot {
  source: Readable<unknown>
  selection: Selection<unknown>
  stop: Unsubscribe
  read: IO<unknown>
  /** What was painted, or `FAILED`. */
  value: unknown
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

interface Runtime {
  /** The view that is being set up or painted. */
  current: Instance | undefined
  /** Views that were woken during a paint. No paint is re-entered, so they wait for it to end. */
  waiting: Set<Instance>
  /** What views have thrown while painting for a change. Present while any view work is going on. */
  errors: unknown[] | undefined
  /** The innermost view on each host. */
  byHost: WeakMap<Node, Instance>
}

const KEY = Symbol.for('carafe.1.vanilla')

/** Shared by every copy of this package on a page. */
export const runtime: Runtime = ((globalThis as { [KEY]?: Runtime })[KEY] ??= {
  current: undefined,
  waiting: new Set(),
  errors: undefined,
  byHost: new WeakMap(),
})

/** Runs a view's own code, so that hooks and `mount` know whose it is. */
export const runAs = <A>(instance: Instance | undefined, code: IO<A>): A => {
  const outer = runtime.current
  runtime.current = instance
  try {
    return code()
  } finally {
    runtime.current = outer
  }
}

/** The current view, if it is in one of the phases in which `caller` may be used. */
export const currentIn = (caller: string, ...phases: Instance['phase'][]): Instance => {
  const { current } = runtime
  if (current && phases.includes(current.phase)) return current
  throw new Error(`${caller} must be called while a view is ${phases.join(' or ')}`)
}

export const assertFunction = (value: unknown, subject: string): void => {
  if (typeof value !== 'function') throw new TypeError(`${subject} must be a function`)
}
