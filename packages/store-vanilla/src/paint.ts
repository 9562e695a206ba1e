import { runAs, runtime } from './instance.ts'
import { FAILED, type Instance, type Slot } from './protocol.ts'

/** How often one view may be woken by paints before that counts as a loop. */
const LOOP_LIMIT = 1000

/** Runs one view's share of the work. Its error is thrown once all the others have had theirs. */
export const attempt = <A = void>(work: (argument: A) => void, argument?: A): void => {
  try {
    work(argument as A)
  } catch (error) {
    runtime.errors!.push(error)
  }
}

/** Paints the views that are waiting, and those that these paints wake. */
const paintWaiting = (errors: unknown[]): void => {
  const { waiting } = runtime
  const runs = new Map<Instance, number>()
  for (const instance of waiting) {
    const count = (runs.get(instance) ?? 0) + 1
    runs.set(instance, count)
    waiting.delete(instance)
    if (count <= LOOP_LIMIT) refresh(instance)
    else errors.push(new Error('Update loop: a view changes the state each time it paints'))
  }
}

/** Runs view work. The outermost call then paints the views that were woken meanwhile. */
export const batch = <A = void>(work: (argument: A) => void, argument?: A): void => {
  if (runtime.errors) return work(argument as A)
  const errors: unknown[] = (runtime.errors = [])
  attempt(work, argument)
  if (runtime.waiting.size) paintWaiting(errors)
  runtime.errors = undefined
  if (errors.length) {
    throw errors.length > 1 ? new AggregateError(errors, 'Several views threw') : errors[0]
  }
}

const hasChanged = (slot: Slot): boolean => {
  try {
    return !Object.is(slot.value, slot.read())
  } catch {
    // If the view stays, painting meets the error again. Once reported, it is no change.
    return slot.value !== FAILED
  }
}

const needsPaint = (instance: Instance): boolean => {
  for (let index = 0; !instance.dirty && index < instance.used && instance.slots[index]; index++) {
    instance.dirty = hasChanged(instance.slots[index]!)
  }
  return instance.dirty
}

/** Whether a view above has yet to paint a change, so that this one's props may be stale. */
export const isBelowOutdatedView = ({ parent }: Instance): boolean =>
  !!parent && (needsPaint(parent) || isBelowOutdatedView(parent))

/** Has the view painted again when the present work is over. */
export const postpone = (instance: Instance): void => {
  instance.dirty = true
  runtime.waiting.add(instance)
}

export const paint = (instance: Instance): void => {
  if (instance.phase === 'painting') return postpone(instance)
  if (instance.phase !== 'idle') return
  const { paint: draw, props } = instance
  instance.phase = 'painting'
  instance.dirty = false
  instance.used = 0
  try {
    runAs(instance, draw!, props)
  } finally {
    // The paint may have unmounted its own view.
    if ((instance.phase as Instance['phase']) === 'painting') instance.phase = 'idle'
    else instance.used = 0
    while (instance.slots.length > instance.used) instance.slots.pop()!.stop()
  }
}

/**
 * Paints a view if one of its selections has changed. Views above go first, since they may remove
 * it, or paint it with new props, after which there is nothing left to do.
 */
export const refresh = (instance: Instance | undefined): void => {
  if (instance?.phase !== 'idle') return
  refresh(instance.parent)
  if (instance.phase === 'idle' && needsPaint(instance)) attempt(paint, instance)
}

/** What a view's subscriptions call when a source may have changed. */
export const wake = (instance: Instance): void => {
  if (runtime.errors) runtime.waiting.add(instance)
  else batch(refresh, instance)
}
