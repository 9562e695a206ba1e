import type { Entry, EntryChange } from '../../protocol.ts'
import type { Comparable } from '../../values/table.ts'
import { contentsOf, draftOf, replace, type Contents } from '../contents.ts'
import { keepsRow } from '../input.ts'
import { tableOf } from '../table.ts'
import { entryOf, entryOfRank, indexOfRank } from '../tree.ts'

/** Rows that have the ranks of the source rows that they come from, and so their order. */
export interface Result {
  contents: Contents
  /**
   * The table that users get, named so that a group's result can be its entry too. It stays the same
   * while the rows and their order do, even if their ranks in `contents` change.
   */
  row: Comparable
}

/** What a source's changes do to contents that follow it, one for one. `convert` may give nothing. */
export const convertChanges = (
  contents: Contents | undefined,
  changes: EntryChange[],
  convert: (entry: Entry) => unknown,
  isCurrent: (change: EntryChange) => boolean = keepsRow,
): EntryChange[] =>
  changes.map((change) => {
    const [before, after] = change
    const old = before && entryOfRank(contents!.tree, before.rank_)
    const row = after && (isCurrent(change) ? old?.row : convert(after))
    if (!after || row === undefined) return [old, undefined]
    const { key, rank_: rank } = after
    return [old, old?.rank_ === rank && Object.is(old.row, row) ? old : entryOf(key, row, rank)]
  })

/** Leaves out the pairs that are no change. */
export const realChanges = (changes: EntryChange[]): EntryChange[] =>
  changes.filter(([before, after]) => before !== after)

const keepsRank = ([before, after]: EntryChange): boolean => before?.rank_ === after?.rank_

/** The contents after real changes. */
export const applyChanges = (contents: Contents | undefined, changes: EntryChange[]): Contents => {
  if (!contents) {
    return contentsOf(changes.map(([, after]) => after!).sort((a, b) => a.rank_ - b.rank_))
  }
  if (!changes.length) return contents
  const draft = draftOf(contents)
  // One row may take the rank that another gives up, so all leave before any arrives.
  for (const change of changes) {
    if (change[0] && !keepsRank(change)) replace(draft, change[0], undefined)
  }
  for (const change of changes) {
    if (change[1]) replace(draft, keepsRank(change) ? change[0] : undefined, change[1])
  }
  return draft
}

/** The result after real changes. */
export const nextResult = (last: Result | undefined, changes: EntryChange[]): Result => {
  const contents = applyChanges(last?.contents, changes)
  const keepsIndex = ([before, after]: EntryChange): unknown =>
    before &&
    after &&
    indexOfRank(last!.contents.tree, before.rank_) === indexOfRank(contents.tree, after.rank_)
  if (last && (changes.every(keepsRank) || changes.every(keepsIndex))) {
    contents.order = last.contents.order
    if (changes.every(keepsRow)) return { contents, row: last.row }
  }
  return { contents, row: tableOf(contents) }
}
