import { assertFunction, currentIn, MountedView, runAs, runtime, type View } from './instance.ts'
import { attempt, batch, paint, refresh } from './paint.ts'
import type { Instance } from './protocol.ts'
import { scopeOf, viewAbove, viewAround } from './tree.ts'

/** The handle of a mounted view. */
export interface Mounted<P> {
  /** Paints the view with new props. After `unmount` it does nothing. */
  update: (props: P) => void
  /** Ends the view and those below it. The host keeps its content. It can be repeated. */
  unmount: () => void
}

const dispose = (instance: Instance): void => {
  if (instance.phase === 'unmounted') return
  const { host, parent } = instance
  instance.phase = 'unmounted'
  instance.paint = undefined
  instance.props = undefined
  for (const slot of instance.slots.splice(0)) slot.stop()
  if (instance.madeChildren !== null) instance.children.forEach(dispose)
  if (instance.madeCleanups !== null) {
    for (const cleanup of instance.cleanups.splice(0).reverse())
      attempt(() => runAs(undefined, () => cleanup()))
  }
  parent?.children.delete(instance)
  if (runtime.byHost.get(host) !== instance) return
  const above = viewAbove(instance)
  // A parent that is ending has yet to take its own entry away.
  if (above?.host === host && (above === parent || above.phase !== 'unmounted'))
    runtime.byHost.set(host, above)
  else runtime.byHost.delete(host)
}

const start = (instance: Instance, view: View<never>): void => {
  const draw = runAs(instance, view, instance.host)
  assertFunction(draw, 'The result of a view')
  if (instance.phase === 'unmounted') return
  instance.phase = 'idle'
  instance.paint = draw as Instance['paint']
  paint(instance)
}

/** Ends a view and those below it. */
export const unmountView = (instance: Instance): void => batch(dispose, instance)

export const updateView = (instance: Instance, props: unknown): void =>
  batch(() => {
    if (instance.phase === 'unmounted') return
    // When the call comes from outside, a view above may be about to remove this one.
    if (!runtime.current) refresh(instance.parent)
    instance.props = props
    paint(instance)
  })

/** `mount`, with no checks and no handle. */
export const mountView = (view: View<never>, host: HTMLElement, props: unknown): Instance => {
  const parent = runtime.current ?? viewAround(host)
  const instance = new MountedView(host, parent, scopeOf(host, parent), props)
  if (instance.phase === 'unmounted') return instance
  parent?.children.add(instance)
  runtime.byHost.set(host, instance)
  try {
    batch(() => start(instance, view))
  } catch (error) {
    unmountView(instance)
    throw error
  }
  return instance
}

/** Sets a view up in a host element and paints it. If that fails, nothing stays mounted. */
export const mount = <P>(
  view: View<P>,
  host: HTMLElement,
  ...rest: object extends P
    ? [props?: NoInfer<P>]
    : undefined extends P
      ? [props?: NoInfer<P>]
      : [props: NoInfer<P>]
): Mounted<P> => {
  assertFunction(view, 'view')
  if (!(host as Node | null)?.nodeType) throw new TypeError('host must be an element')
  const instance = mountView(view, host, rest[0])
  return {
    unmount: () => unmountView(instance),
    update: (props) => updateView(instance, props),
  }
}

/** Registers what to do when the view that is being set up ends. Later cleanups run first. */
export const onUnmount = (cleanup: () => void): void => {
  assertFunction(cleanup, 'cleanup')
  currentIn('onUnmount', 'setting up').cleanups.push(cleanup)
}
