import type { Readable } from '@carafe/store'
import { createSelection, type UseSelector } from '@carafe/store/connect'
import { currentIn, runtime, type Instance, type Slot } from './instance.ts'
import { FAILED, wake } from './paint.ts'

const openSlot = (instance: Instance, source: Readable<unknown>): Slot => {
  const selection = createSelection(source)
  const stop = selection.subscribe(() => wake(instance))
  return { source, selection, stop, read: () => FAILED, value: FAILED }
}

/** Gives what the selector makes of the source, and paints again only when that changes. */
export const useSelector: UseSelector = (selector, source, options) => {
  // A view that has been unmounted in the middle of its paint gets to finish it, unsubscribed.
  if (runtime.current?.phase === 'unmounted')
    return createSelection(source).readers(selector, options)[0]()
  const instance = currentIn('A hook', 'painting')
  let slot = instance.slots[instance.used]
  if (!slot || slot.source !== source) {
    const replaced = slot
    slot = instance.slots[instance.used] = openSlot(instance, source)
    replaced?.stop()
  }
  instance.used++
  // This stays if the selector throws.
  slot.value = FAILED
  const [read] = slot.selection.readers(selector as (state: unknown) => never, options)
  slot.read = read
  slot.value = read()
  return slot.value as never
}
