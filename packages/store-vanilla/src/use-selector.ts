import type { Readable, Unsubscribe } from '@carafe/store'
import { Subscriber, type UseSelector } from '@carafe/store/connect'
import { currentIn, runtime } from './instance.ts'
import { wake } from './paint.ts'
import { FAILED, type Instance, type Slot } from './protocol.ts'

/** A slot and its subscription, in one record. */
class Hook extends Subscriber implements Slot {
  declare instance: Instance
  declare value: unknown
  /** The selector of the last paint, even if it threw. */
  declare painted: (state: unknown) => unknown
  declare stop: Unsubscribe

  constructor(source: Readable<unknown>, instance: Instance) {
    super(source)
    this.instance = instance
    this.value = FAILED
    this.stop = this.subscribe(wakeView)
  }

  read(): unknown {
    return this.select(this.painted, this.options)
  }
}

function wakeView(this: Hook): void {
  wake(this.instance)
}

/** Gives what the selector makes of the source, and paints again only when that changes. */
export const useSelector: UseSelector = (selector, source, options) => {
  // A view that has been unmounted in the middle of its paint gets to finish it, unsubscribed.
  const { current } = runtime
  if (current?.phase === 'unmounted') return new Subscriber(source).select(selector, options)
  const instance = current?.phase === 'painting' ? current : currentIn('A hook', 'painting')
  let hook = instance.slots[instance.used] as Hook | undefined
  if (!hook?.store || hook.store !== source) {
    const replaced = hook
    hook = new Hook(source, instance)
    // An empty array would grow by many places, and most views have one hook.
    if (instance.slots.length) instance.slots[instance.used] = hook
    else instance.slots = [hook]
    replaced?.stop()
  }
  instance.used++
  // This stays if the selector throws.
  hook.value = FAILED
  hook.painted = selector as Hook['painted']
  hook.value = hook.select(selector as Hook['painted'], options as Hook['options'])
  return hook.value as never
}
