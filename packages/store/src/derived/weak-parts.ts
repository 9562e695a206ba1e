/** Finds a part by its key, unless it has been collected. A part that is held strongly is its own entry. */
export type PartsByKey<P> = Map<unknown, { deref(): P | undefined }>

interface Holdable {
  key: unknown
  /** Negative unless it has subscribers, through whom its source holds it anyway. */
  index: number
  deref(): Holdable
  parts: { byKey: PartsByKey<Holdable> }
}

let waiting: Holdable[] = []
let registry: FinalizationRegistry<[PartsByKey<Holdable>, unknown]> | undefined

const forget = ([byKey, key]: [PartsByKey<Holdable>, unknown]): void => {
  if (!byKey.get(key)?.deref()) byKey.delete(key)
}

const loosenWaiting = (): void => {
  const due = waiting
  waiting = []
  for (const part of due) {
    const { byKey } = part.parts
    if (part.index >= 0 || byKey.get(part.key) !== part) continue
    byKey.set(part.key, new WeakRef(part))
    // React Native's engine has WeakRef but no registry. There an empty entry stays per key.
    if (typeof FinalizationRegistry === 'undefined') continue
    registry ??= new FinalizationRegistry(forget)
    registry.register(part, [byKey, part.key])
  }
}

/**
 * Holds a part weakly once the running code is over, unless it has subscribers by then. Most get one
 * at once, and a weak hold costs more than all the rest of a part.
 */
export const loosenSoon = (part: Holdable): void => {
  // An engine with no WeakRef keeps each part for as long as its source.
  if (typeof WeakRef === 'undefined') return
  if (!waiting.length) void Promise.resolve().then(loosenWaiting)
  waiting.push(part)
}
