import { assertPatches } from './check.ts'
import type { Patch } from './types.ts'

const opposite = (patch: Patch): Patch => {
  const { path } = patch
  if (patch.op === 'replace') return { ...patch, before: patch.after, after: patch.before }
  if (patch.op === 'move') return { ...patch, behind: patch.wasBehind, wasBehind: patch.behind }
  const place = patch.behind === undefined ? {} : { behind: patch.behind }
  return patch.op === 'add'
    ? { op: 'remove', path, before: patch.after, ...place }
    : { op: 'add', path, after: patch.before, ...place }
}

/** The patches that lead back: `applyPatches(invert(diff(a, b)))(b)` equals `a`. */
export const invert = (patches: readonly Patch[]): Patch[] => {
  assertPatches(patches)
  return patches.map(opposite).reverse()
}
