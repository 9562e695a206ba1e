import { enqueue } from '../core/delivery.ts'
import type { Readable, Unsubscribe } from '../core/types.ts'
import { isTable } from '../values/table.ts'
import { isImmutable, readKey } from './containers.ts'
import { followSource, type LazyChannel } from './lazy-channel.ts'
import { loosenSoon, type PartsByKey } from './weak-parts.ts'

/** The channel of one key of a source. */
export interface Part extends LazyChannel<unknown> {
  parts: Parts
  key: unknown
  deref(): Part
  store: Readable<unknown>
  /** While connected: its place in `connected`, `keys` and `values`. */
  index: number
}

/**
 * All the parts of one source, behind one subscription to it.
 *
 * Invariant: every connected part that is not `dirty` has the value `readKey(known, key)`. So when
 * the source turns out to hold `known`, only the dirty parts have to be visited.
 */
export interface Parts {
  source: Readable<unknown>
  /** Weak, so that a key has one store for as long as anyone holds it, and no longer. */
  byKey: PartsByKey<Part>
  connected: Part[]
  /**
   * The connected parts' keys, and what each held when its subscribers were last woken. In arrays of
   * their own they are scanned several times faster than in parts strewn over the heap.
   */
  keys: unknown[]
  values: unknown[]
  dirty: Set<Part>
  known: unknown
  stop: Unsubscribe | undefined
}

/** Stands for the state of a derived source whose selector throws, or for a getter's that does. */
const UNREADABLE = {}

const peek = (source: Readable<unknown>): unknown => {
  try {
    return source.read()
  } catch {
    // Each part's subscribers meet the error when they read.
    return UNREADABLE
  }
}

const peekKey = (whole: unknown, key: unknown): unknown => {
  try {
    return readKey(whole, key)
  } catch {
    return UNREADABLE
  }
}

const markDirty = ({ byKey, dirty }: Parts, key: unknown): void => {
  const part = byKey.get(key)?.deref()
  if (part?.disconnect) dirty.add(part)
}

const partsBySource = new WeakMap<Readable<unknown>, Parts>()

export const partsOf = (source: Readable<unknown>): Parts => {
  let parts = partsBySource.get(source)
  if (!parts) {
    parts = {
      source,
      byKey: new Map(),
      connected: [],
      keys: [],
      values: [],
      dirty: new Set(),
      known: undefined,
      stop: undefined,
    }
    partsBySource.set(source, parts)
  }
  return parts
}

export const remember = (part: Part): void => {
  part.parts.byKey.set(part.key, part)
  loosenSoon(part)
}

const wakeChanged = (parts: Parts): void => {
  const { connected, keys, values, dirty, known } = parts
  const whole = (parts.known = peek(parts.source))
  if (whole === UNREADABLE || known === UNREADABLE) {
    for (const part of connected) dirty.add(part)
  } else if (Object.is(whole, known)) {
    // Each write has marked its own part.
  } else if (isTable(whole) && isTable(known)) {
    for (const key of whole.diff(known)) markDirty(parts, key)
  } else {
    for (let index = 0; index < keys.length; index++) {
      if (!Object.is(values[index], peekKey(whole, keys[index]))) dirty.add(connected[index]!)
    }
  }
  for (const part of dirty) {
    values[part.index] = peekKey(whole, part.key)
    enqueue(part)
  }
  dirty.clear()
}

// A function of its own, so that the source's subscription holds no single part.
const startFollowing = (parts: Parts): void => {
  parts.stop = followSource(parts.source, () => wakeChanged(parts))
  parts.known = peek(parts.source)
}

export const connectPart = (parts: Parts, part: Part): void => {
  if (!parts.stop) startFollowing(parts)
  part.index = parts.connected.push(part) - 1
  parts.keys.push(part.key)
  parts.values.push(peekKey(parts.known, part.key))
  if (!Object.is(parts.known, peek(parts.source))) parts.dirty.add(part)
}

export const disconnectPart = (parts: Parts, part: Part): void => {
  const { connected, keys, values, dirty, stop } = parts
  // The last entry fills the gap, which takes constant time.
  const last = connected.length - 1
  connected[last]!.index = part.index
  for (const list of [connected, keys, values] as unknown[][]) {
    list[part.index] = list[last]
    list.pop()
  }
  dirty.delete(part)
  loosenSoon(part)
  if (connected.length) return
  parts.stop = parts.known = undefined
  stop?.()
}

/** Notes that `after` differs from `before` in one key, which saves looking at all the others. */
export const noteWrite = (parts: Parts, key: unknown, before: unknown, after: unknown): void => {
  // Immutable.js takes unlike keys for one, and a Record's getters follow its fields.
  if (!parts.stop || !Object.is(before, parts.known) || isImmutable(after)) return
  parts.known = after
  markDirty(parts, key)
  if (isTable(after)) return
  // On objects and arrays 1 and "1" are one key, and writing past the end changes the length.
  markDirty(parts, typeof key === 'string' ? Number(key) : String(key))
  markDirty(parts, 'length')
}
