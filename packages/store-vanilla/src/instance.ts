import type { IO } from '@carafe/store'
import { KEY, type ByHost, type Instance, type Runtime, type Slot } from './protocol.ts'

/** Sets itself up in a host element once, and returns the function that paints it. */
export type View<P> = (host: HTMLElement) => (props: P) => void

/** Most views are rows, with no children and nothing to clean up, so those are made on demand. */
export class MountedView implements Instance {
  declare host: HTMLElement
  declare parent: Instance | undefined
  declare scope: Instance | undefined
  declare props: unknown
  declare phase: Instance['phase']
  declare paint: Instance['paint']
  declare provided: Instance['provided']
  declare slots: Slot[]
  declare used: number
  declare dirty: boolean
  declare madeChildren: Set<Instance> | null
  declare madeCleanups: IO<void>[] | null

  constructor(host: HTMLElement, parent?: Instance, scope?: Instance, props?: unknown) {
    this.host = host
    this.parent = parent
    this.scope = scope
    this.props = props
    this.phase = parent?.phase === 'unmounted' ? 'unmounted' : 'setting up'
    this.paint = this.provided = undefined
    this.slots = []
    this.used = 0
    this.dirty = false
    this.madeChildren = this.madeCleanups = null
  }

  get children(): Set<Instance> {
    return (this.madeChildren ??= new Set())
  }

  get cleanups(): IO<void>[] {
    return (this.madeCleanups ??= [])
  }
}

const VIEW = Symbol('view')
type Host = Node & { [VIEW]?: Instance | undefined }

/** Keeps each view on its host, since a WeakMap with an entry per row slows every garbage collection. */
const onHosts: ByHost = {
  get: (host: Host) => host[VIEW],
  set: (host: Host, instance) => (host[VIEW] = instance),
  delete: (host: Host) => (host[VIEW] = undefined),
}

/** Shared by every copy of this package on a page. */
export const runtime: Runtime = ((globalThis as { [KEY]?: Runtime })[KEY] ??= {
  current: undefined,
  waiting: new Set(),
  errors: undefined,
  byHost: onHosts,
})

/** Runs a view's own code, so that hooks and `mount` know whose it is. */
export const runAs = <A, B = void>(
  instance: Instance | undefined,
  code: (argument: B) => A,
  argument?: B,
): A => {
  const outer = runtime.current
  runtime.current = instance
  try {
    return code(argument as B)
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
