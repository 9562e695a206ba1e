import { ensure } from '../core/assert.ts'
import { MAX_DEPTH } from '../values/depth.ts'
import { isKey } from '../values/table.ts'
import type { Patch } from './types.ts'

const isPlace = (value: unknown): boolean => value === null || isKey(value)

/** Says what a patch has to be, unless it is that. */
const faultOf = (patch: Partial<Record<string, unknown>>): string | undefined => {
  const { op, path, behind } = patch
  if (op !== 'add' && op !== 'remove' && op !== 'replace' && op !== 'move') {
    return 'a patch whose op is add, remove, replace or move'
  }
  // Unlike `every`, `findIndex` visits holes.
  if (
    !Array.isArray(path) ||
    path.length > MAX_DEPTH ||
    path.findIndex((key) => !isKey(key)) >= 0
  ) {
    return `a patch whose path is an array of up to ${MAX_DEPTH} strings and numbers`
  }
  // JSON leaves out an `undefined`, which only a whole state can be.
  if (!path.length) return op === 'replace' ? undefined : 'a replace, since its path is empty'
  if ((op === 'add' || op === 'replace') && !('after' in patch)) return 'a patch with an after'
  const isPlaced =
    op === 'move' ? isPlace(behind) && isPlace(patch.wasBehind) : isPlace(behind ?? null)
  return isPlaced ? undefined : 'a patch whose places are keys or null'
}

/** Patches may come from the network, so their type proves nothing. */
export const assertPatches = (patches: readonly Patch[]): void => {
  ensure(Array.isArray(patches), 'patches', 'an array')
  for (let at = 0; at < patches.length; at++) {
    const fault = faultOf(Object(patches[at]) as Record<string, unknown>)
    if (fault) ensure(false, `patches[${at}]`, fault)
  }
}
