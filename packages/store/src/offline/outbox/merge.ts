import type { Patch } from '../../patch/types.ts'
import { deepEqual } from '../../values/deep-equal.ts'
import type { Edit, Edits } from '../storage/layout.ts'
import type { Definitions } from './types.ts'

type Waiting = Edits['waiting']
type Replacement = Extract<Patch, { op: 'replace' }>

/** The edit at an index of the queue. */
export const editAt = (waiting: Waiting, index: number): Edit | undefined =>
  waiting.get(waiting.keyAt(index)!)

/** Patches are compared in their order, which `diff` keeps the same for the same values. */
const replacesTheSame = (one: readonly Patch[], other: readonly Patch[]): boolean =>
  one.length === other.length &&
  one.every(({ op, path }, at) => {
    const twin = other[at]!
    return op === 'replace' && twin.op === op && deepEqual(path, twin.path)
  })

/**
 * Merges into the edit at `index` those that directly follow it, as long as all are untried edits of one
 * `writable` that replace the same values. `merged` gets the id of each that goes, with the one that stays.
 */
export const mergeAt = <S>(
  waiting: Waiting,
  index: number,
  definitionOf: Definitions<S>,
  merged: Map<string, string>,
): Waiting => {
  const first = editAt(waiting, index)
  if (!first || first.tries || first.isConfirmed || !definitionOf(first)?.isWritable) return waiting
  const patches = first.args as readonly Replacement[]
  let rest = waiting
  let latest: Edit | undefined
  for (let next; (next = editAt(rest, index + 1)); latest = next) {
    const fits = next.name === first.name && definitionOf(next) && !next.tries
    if (!fits || !replacesTheSame(patches, next.args as Patch[])) break
    rest = rest.without(next.id)
    merged.set(next.id, first.id)
  }
  if (!latest) return waiting
  const args = latest.args.map((patch, at) => ({
    ...(patch as Patch),
    before: patches[at]!.before,
  }))
  return rest.with(first.id, { ...first, args })
}
