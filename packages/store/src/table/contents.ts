import type { Entry } from '../protocol.ts'
import type { Key } from '../values/table.ts'
import { hashOf } from './hash.ts'
import { entryAt, entryOf, setRank, slice, treeOf, type Tree } from './tree.ts'
import { entryOfKey, setKey, type Trie } from './trie.ts'

/** What one version of a table holds: its entries in order, and the same entries by key. */
export interface Contents {
  tree: Tree
  /** `null` until a key is looked up, which never happens to most results in a chain of operators. */
  trie: Trie | null
  /** Shared by all versions: once one of them has needed its trie, later ones keep theirs up. */
  lineage: { hasTrie: boolean }
  /** Remembers the ids, for all the versions that have the same keys in the same order. */
  order: { ids?: readonly Key[] }
  /** The number of the edit that is making, or has made, this version. */
  edit: number
}

let edits = 0

/** A first version, of entries that are in the order of their ranks. It keeps the array. */
export const contentsOf = (entries: Entry[]): Contents => ({
  tree: treeOf(entries, ++edits),
  trie: null,
  lineage: { hasTrie: false },
  order: {},
  edit: edits,
})

const trieOf = (contents: Contents): Trie => {
  if (contents.trie !== null) return contents.trie
  contents.lineage.hasTrie = true
  return (contents.trie = slice(contents.tree).reduce<Trie>(
    (trie, entry) => setKey(trie, contents.edit, entry.key, hashOf(entry.key), entry),
    undefined,
  ))
}

/** The next version, to edit in place until a table is made of it. */
export const draftOf = (contents: Contents): Contents => {
  const { tree, lineage, order } = contents
  const trie = lineage.hasTrie ? trieOf(contents) : null
  return { tree, trie, lineage, order, edit: ++edits }
}

export const find = (contents: Contents, key: Key, hash: number = hashOf(key)): Entry | undefined =>
  entryOfKey(trieOf(contents), key, hash)

/** Puts an entry in, if `old` is missing; takes it out, if `entry` is; or swaps two of one rank. */
export const replace = (
  draft: Contents,
  old: Entry | undefined,
  entry: Entry | undefined,
  hash?: number,
): void => {
  const { key, rank_: rank } = (old ?? entry)!
  draft.tree = setRank(draft.tree, draft.edit, rank, entry)
  if (draft.trie !== null) {
    draft.trie = setKey(draft.trie, draft.edit, key, hash ?? hashOf(key), entry)
  }
  if (!old || !entry) draft.order = {}
}

/** Sets a row. A new key goes last. */
export const setRow = (draft: Contents, key: Key, row: unknown): void => {
  const hash = hashOf(key)
  const old = find(draft, key, hash)
  if (Object.is(old?.row, row)) return
  replace(draft, old, entryOf(key, row, old?.rank_ ?? draft.tree.last + 1), hash)
}

/**
 * Puts an entry in at an index, with a rank between its neighbours'. Where they are too close, some
 * of them get new ranks too. The more do, the more room they must leave, which keeps the average
 * number logarithmic even if every entry goes into one gap.
 */
export const insertAt = (draft: Contents, index: number, entry: Entry): void => {
  for (let radius = 0; ; radius = 2 * radius || 1) {
    const start = Math.max(0, index - radius)
    const moved = radius ? slice(draft.tree, start, index + radius) : []
    const gaps = moved.length + 2
    const high = entryAt(draft.tree, index + radius)?.rank_
    const low = entryAt(draft.tree, start - 1)?.rank_ ?? (high ?? gaps) - gaps
    const step = high === undefined ? 1 : (high - low) / gaps
    // A number has 52 bits of fraction, so ranks that are this far apart stay distinct.
    if (step < (Math.abs(low) + 1) * 2 ** -48 * (1 + 256 * radius)) continue
    for (const old of moved) replace(draft, old, undefined)
    moved.splice(index - start, 0, entry)
    return moved.forEach((old, at) => {
      const rank = low + step * (at + 1)
      // A group's entry has more to it, which it keeps.
      replace(
        draft,
        undefined,
        Object.assign(entryOf(old.key, old.row, rank), old, { rank_: rank }),
      )
    })
  }
}
