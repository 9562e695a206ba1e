import type { Reducer } from '../core/types.ts'
import { copyFields, fieldOf, hasField, setField, type Fields } from '../values/fields.ts'
import type { Key } from '../values/table.ts'
import { itemOf, kindOf } from '../values/walk.ts'
import { assertPatches } from './check.ts'
import { moveBehind, type Rows } from './places.ts'
import type { Patch } from './types.ts'

/** Sets a field, or removes it if there is no value. */
type Write = (object: Fields, key: Key, value: unknown) => Fields

/** Copies each object once, however many patches go into it. */
const createWrite = (): Write => {
  const copies = new Set<Fields>()
  return (object, key, value) => {
    const isThere =
      value === undefined ? !hasField(object, key) : Object.is(fieldOf(object, key), value)
    if (isThere) return object
    const copy = copies.has(object) ? object : copyFields(object)
    copies.add(copy)
    if (value === undefined) delete copy[key]
    else setField(copy, key, value)
    return copy
  }
}

const onRow = (rows: Rows, key: Key, patch: Patch): Rows => {
  if (patch.op !== 'add' && !rows.has(key)) return rows
  if (patch.op === 'move') return moveBehind(rows, key, patch.behind)
  if (patch.op === 'remove' || patch.after === undefined) return rows.without(key)
  const next = rows.with(key, patch.after)
  return patch.op === 'add' && patch.behind !== undefined
    ? moveBehind(next, key, patch.behind)
    : next
}

const applyAt = (value: unknown, patch: Patch, depth: number, write: Write): unknown => {
  const key = patch.path[depth]
  if (key === undefined) return (patch as { after: unknown }).after
  const kind = kindOf(value)
  if (kind !== 'object' && kind !== 'table') return value

  if (depth === patch.path.length - 1) {
    if (kind === 'table') return onRow(value as Rows, key, patch)
    if (patch.op === 'move') return value
    return write(value as Fields, key, patch.op === 'remove' ? undefined : patch.after)
  }
  const item = itemOf(kind, value, key)
  const next = applyAt(item, patch, depth + 1, write)
  if (Object.is(next, item)) return value
  return kind === 'table' ? (value as Rows).with(key, next) : write(value as Fields, key, next)
}

/**
 * A reducer that makes the changes, and leaves the identity of all else alone. On another state than
 * the one they came from, it passes over a patch whose row or container has gone. A malformed patch is a
 * TypeError.
 *
 * @example
 * store.apply(applyPatches(await response.json()))()
 */
export const applyPatches = <S>(patches: readonly Patch[]): Reducer<S> => {
  assertPatches(patches)
  return (state) => {
    const write = createWrite()
    return patches.reduce<unknown>((now, patch) => applyAt(now, patch, 0, write), state) as S
  }
}
