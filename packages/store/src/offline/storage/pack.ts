import { table } from '../../table/table.ts'
import { describe, isPlainObject } from '../../values/kinds.ts'
import { isTable, type Key, type Table } from '../../values/table.ts'
import type { Slot } from './layout.ts'

/** Deeper than any real state, and well within what browsers can clone. */
const MAX_DEPTH = 500

/** The classes that IndexedDB gives back as they were, and that hold no other values. */
const LEAF = /^(Date|RegExp|Blob|File|ArrayBuffer|DataView|.+Array)$/

type Path = readonly unknown[]

/** Makes values fit for one record. It copies only the containers that lead to a table. */
export interface Packer {
  /** Packs `container[key]` in place, or throws a TypeError with the path of what cannot be stored. */
  pack: (container: object, key: Key, path: Path) => void
  slots: Slot[]
  /** Roughly how many bytes the values so far take. */
  size: number
}

/** The name of a built-in class, of any realm. A subclass has none. */
export const classOf = (value: object): string => {
  const tag = {}.toString.call(value).slice(8, -1)
  return value.constructor?.name === tag ? tag : ''
}

/** A table is stored as its entries, unless `refer` gives something to stand for it. */
export const createPacker = (
  refer?: (rows: Table<Key, unknown>, path: Path) => unknown,
): Packer => {
  let path: unknown[]

  const refuse = (what: string): never => {
    throw TypeError(`${path.slice(0, 20).map(String).join('.')} cannot be stored: it is ${what}`)
  }

  const put = (container: object, key: Key, value: unknown, packed: unknown): void => {
    // The key is the container's own, so `__proto__` is no special case.
    ;(container as Record<Key, unknown>)[key] = packed
    const kind = isTable(value) ? 'Table' : classOf(value as object)
    if (/^(Table|Map|Set)$/.test(kind)) packer.slots.push([container, key, kind])
  }

  /** An entry's key and value both go by the `name` of its key in a path. */
  const packItems = (container: object, name?: unknown): object => {
    const isArray = Array.isArray(container)
    let copy: object | undefined
    for (const key of isArray ? container.keys() : Object.keys(container)) {
      const item: unknown = container[key as never]
      packer.size += isArray ? 0 : (key as string).length
      path.push(name ?? key)
      const packed = packValue(item)
      path.pop()
      if (Object.is(packed, item)) continue
      put((copy ??= isArray ? [...container] : { ...container }), key, item, packed)
    }
    return copy ?? container
  }

  const packEntries = (entries: [unknown, unknown][]): unknown[] =>
    entries.map((entry) => packItems(entry, entry[0]))

  const packValue = (value: unknown): unknown => {
    packer.size += typeof value === 'string' ? value.length + 2 : 4
    if (typeof value === 'function' || typeof value === 'symbol') refuse('a ' + typeof value)
    if (!value || typeof value !== 'object') return value
    if (path.length > MAX_DEPTH) refuse(`circular, or over ${MAX_DEPTH} levels deep`)
    if (isTable(value)) return refer?.(value, path) ?? packEntries([...value])
    if (isPlainObject(value)) {
      const isListed = (key: symbol): boolean => ({}).propertyIsEnumerable.call(value, key)
      if (Object.getOwnPropertySymbols(value).some(isListed)) refuse('an object with a symbol key')
      return packItems(value)
    }
    const kind = classOf(value)
    if (kind === 'Array') return packItems(value)
    if (kind === 'Map' || kind === 'Set') {
      const earlier = packer.slots.length
      const items = [...(value as Map<unknown, unknown>)]
      const packed = kind === 'Map' ? packEntries(items) : packItems(items)
      return packer.slots.length > earlier ? packed : value
    }
    if (!LEAF.test(kind)) refuse(describe(value))
    packer.size += (value as Blob).size ?? (value as ArrayBuffer).byteLength ?? 0
    return value
  }

  const packer: Packer = {
    slots: [],
    size: 0,
    pack: (container, key, start) => {
      path = [...start]
      const value: unknown = container[key as never]
      const packed = packValue(value)
      if (!Object.is(packed, value)) put(container, key, value, packed)
    },
  }
  return packer
}

/**
 * Rebuilds the tables in a record that has been read. A record keeps its inner references, so each
 * slot leads straight to its container, and no row is visited. Inner slots come before outer ones.
 */
export const unpack = (slots: Slot[], tableOf: (packed: never) => unknown = table): void => {
  for (const [container, key, kind] of slots) {
    const packed = container[key as never]
    // A damaged record must not reach a prototype.
    Object.defineProperty(container, key, {
      value: kind === 'Map' ? new Map(packed) : kind === 'Set' ? new Set(packed) : tableOf(packed),
    })
  }
}

/** Throws a TypeError for a value that cannot be stored. The path in its message begins with `path`. */
export const assertStorable = (value: unknown, path: Path): void =>
  createPacker().pack([value], 0, path)
