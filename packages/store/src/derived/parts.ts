import { enqueue, type SparingChannel } from '../core/delivery.ts'
import type { Readable, Unsubscribe } from '../core/types.ts'
import { isTable } from '../values/table.ts'
import { isImmutable, readKey } from './containers.ts'
import { followSource } from './lazy-channel.ts'
import { loosenSoon, type PartsByKey } from './weak-parts.ts'

/** The channel of one key of a source. */
export interface Part extends SparingChannel {
  parts: Parts
  key: unknown
  deref(): Part
  store: Readable<unknown>
  /** Its place in `connected`, `keys` and `values` while it has subscribers, and otherwise -1. */
  index: number
  /** Whether it is in `dirty`. */
  isDirty: boolean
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
  dirty: Part[]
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

const markDirty = (part: Part | undefined): void => {
  if (!part || part.isDirty || part.index < 0) return
  part.isDirty = true
  part.parts.dirty.push(part)
}

const markKey = ({ byKey }: Parts, key: unknown): void => markDirty(byKey.get(key)?.deref())

/** What a part holds in its source's current state. */
export const valueIn = (whole: unknown, part: Part): unknown => {
  const { parts, index } = part
  if (index < 0) return readKey(whole, part.key)
  // A view reads several times for one change. No one can have mutated a table in between.
  if (whole === parts.known && !part.isDirty && isTable(whole)) return parts.values[index]
  const value = readKey(whole, part.key)
  // A subscriber may hold this value now, and has to be woken even if the old one comes back.
  if (!Object.is(value, parts.values[index])) markDirty(part)
  return value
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
      dirty: [],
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
    connected.forEach(markDirty)
  } else if (Object.is(whole, known)) {
    // Each write has marked its own part.
  } else if (isTable(whole) && isTable(known)) {
    for (const key of whole.diff(known)) markKey(parts, key)
  } else {
    for (let index = 0; index < keys.length; index++) {
      if (!Object.is(values[index], peekKey(whole, keys[index]))) markDirty(connected[index])
    }
  }
  for (const part of dirty) {
    part.isDirty = false
    if (part.index < 0) continue
    values[part.index] = peekKey(whole, part.key)
    enqueue(part)
  }
  parts.dirty = []
}

// A function of its own, so that the source's subscription holds no single part.
const startFollowing = (parts: Parts): void => {
  parts.stop = followSource(parts.source, () => wakeChanged(parts))
  parts.known = peek(parts.source)
}

export const connectPart = (part: Part): void => {
  const { parts } = part
  if (!parts.stop) startFollowing(parts)
  part.index = parts.connected.push(part) - 1
  parts.keys.push(part.key)
  parts.values.push(peekKey(parts.known, part.key))
  if (!Object.is(parts.known, peek(parts.source))) markDirty(part)
}

export const disconnectPart = (part: Part): void => {
  const { parts, index } = part
  const { connected, keys, values, stop } = parts
  // The last entry fills the gap, which takes constant time.
  const last = connected.length - 1
  connected[last]!.index = index
  for (const list of [connected, keys, values] as unknown[][]) {
    list[index] = list[last]
    list.pop()
  }
  part.index = -1
  loosenSoon(part)
  if (connected.length) return
  for (const gone of parts.dirty.splice(0)) gone.isDirty = false
  parts.stop = parts.known = undefined
  stop?.()
}

/** Notes that `after` differs from `before` in one key, which saves looking at all the others. */
export const noteWrite = (part: Part, before: unknown, after: unknown): void => {
  const { parts, key } = part
  // Immutable.js takes unlike keys for one, and a Record's getters follow its fields.
  if (!parts.stop || !Object.is(before, parts.known) || isImmutable(after)) return
  parts.known = after
  markDirty(part)
  if (isTable(after)) return
  // On objects and arrays 1 and "1" are one key, and writing past the end changes the length.
  markKey(parts, typeof key === 'string' ? Number(key) : String(key))
  markKey(parts, 'length')
}
