import { applyPatches } from '../../patch/apply.ts'
import { diff } from '../../patch/diff.ts'
import type { Patch } from '../../patch/types.ts'
import { itemOf, kindOf } from '../../values/walk.ts'
import type { Edit, Edits } from '../storage/layout.ts'
import type { Definitions } from './types.ts'

/** Any patch, with the fields that it lacks as `undefined`. */
type Change = Patch & { before?: unknown; after?: unknown; behind?: unknown; wasBehind?: unknown }

const isWithin = (inner: Patch, outer: Patch): boolean =>
  outer.path.every((key, at) => key === inner.path[at])

/** Whether a patch needs a row, or another container, that a refused patch would have made. */
const needs = (patch: Change, refused: Change): boolean => {
  if (refused.op === 'move' || !isWithin(patch, refused)) return false
  // Only a table's row has a place.
  return patch.path.length > refused.path.length || (refused.op === 'add' && 'behind' in refused)
}

/** Whether a state lacks a row, or another container, that patches need. They would be passed over. */
export const lacksPlace = (state: unknown, patches: readonly Patch[]): boolean =>
  patches.some(({ op, path }) => {
    let value = state
    return path.some((key, at) => {
      const kind = kindOf(value)
      if (kind !== 'object' && kind !== 'table') return op !== 'remove'
      value = itemOf(kind, value, key)
      const needsRow =
        kind === 'table' && at === path.length - 1 && (op === 'move' || op === 'replace')
      return needsRow && value === undefined
    })
  })

/** What a patch comes to if a refused one, on the same value or on a part of it, was never made. */
const takeOver = (patch: Change, refused: Change): Change[] => {
  const { path } = patch
  if (patch.op === 'move') return [{ ...patch, wasBehind: refused.wasBehind as never }]
  const below = refused.path.slice(path.length)
  const undo: Patch = { op: 'replace', path: below, before: null, after: refused.before }
  const before = applyPatches([undo])(patch.before)
  const changes = diff(before, patch.after)
  // An undo of the refused edit has nothing left to change.
  if (!changes.length) return []
  if (patch.op === 'add') return changes.map((one) => ({ ...one, path: [...path, ...one.path] }))
  return [before === undefined ? { op: 'add', path, after: patch.after } : { ...patch, before }]
}

/**
 * Moves an edit to `refused`, and takes its `changes` out of the later edits of writables. One that
 * changed the same value takes over its `before`, and one that needs a row of its making is refused too.
 */
export const refuse = <Q extends Edits, S>(
  queue: Q,
  edit: Edit,
  reason: unknown,
  changes: readonly Patch[],
  definitionOf: Definitions<S>,
): Q => {
  let { waiting, refused } = queue
  /** The refused patches whose values no later edit has changed so far. */
  let open: Change[] = []
  const turnDown = (one: Edit, patches: readonly Patch[]): void => {
    waiting = waiting.without(one.id)
    refused = refused.with(one.id, { ...one, reason })
    // The latest is the first to be taken back.
    open = [...patches].reverse().concat(open)
  }
  turnDown(edit, changes)

  for (const later of waiting.values()) {
    if (!open.length) break
    if (!definitionOf(later)?.isWritable) continue
    const patches = later.args as readonly Change[]
    if (patches.some((patch) => open.some((one) => needs(patch, one)))) {
      turnDown(later, patches)
      continue
    }
    const earlier = open
    const args = patches.flatMap((patch) => {
      const isTakenOver = (one: Change): boolean =>
        isWithin(one, patch) &&
        (one.op === 'move') === (patch.op === 'move') &&
        (one.op !== 'move' || isWithin(patch, one))
      const own = open.filter(isTakenOver)
      if (own.length) open = open.filter((one) => !isTakenOver(one))
      return own.reduce((now, one) => now.flatMap((part) => takeOver(part, one)), [patch])
    })
    if (open === earlier) continue
    waiting = args.length ? waiting.with(later.id, { ...later, args }) : waiting.without(later.id)
  }
  return { ...queue, waiting, refused, claim: undefined }
}
