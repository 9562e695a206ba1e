import type { IO } from '@carafe/store'
import { KEY, type Instance, type Runtime } from './protocol.ts'

/** Sets itself up in a host element once, and returns the function that paints it. */
export type View<P> = (host: HTMLElement) => (props: P) => void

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
