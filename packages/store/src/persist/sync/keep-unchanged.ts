import { isMap, isSet } from '../../values/built-ins.ts'
import { shallowEqual } from '../../values/shallow-equal.ts'
import type { Key, Table } from '../../values/table.ts'
import { changedKeys, commonKind, itemOf, withItems } from '../../values/walk.ts'

type Rows = Table<Key, unknown>

const keysOf = (value: unknown): unknown[] =>
  isMap(value) || isSet(value) ? [...value.keys()] : Object.keys(value as object)

const keepItems = (old: unknown, loaded: unknown): unknown => {
  if (Object.is(old, loaded)) return old
  const kind = commonKind(old, loaded)
  if (kind) {
    const keep = (key: unknown): [unknown, unknown] => [
      key,
      keepItems(itemOf(kind, old, key), itemOf(kind, loaded, key)),
    ]
    loaded = withItems(kind, loaded, changedKeys(kind, old, loaded).map(keep))
  }
  if (kind === 'table') return (old as Rows).replaceAll(loaded as Rows)
  // A new order of the same keys is a change too.
  return shallowEqual(old, loaded) && shallowEqual(keysOf(old), keysOf(loaded)) ? old : loaded
}

/**
 * Gives a loaded state in which whatever has not changed is the store's own, so that only the rest
 * wakes its views. Unlike `reconcile` it follows a new order of an object's keys, and it needs only
 * the equality that `persist` ships anyway, since it compares from the leaves up.
 */
export const keepUnchanged = <S>(old: S, loaded: S): S => {
  try {
    return keepItems(old, loaded) as S
  } catch {
    // Some serializers hold cycles. Such a state is taken as it is.
    return loaded
  }
}
