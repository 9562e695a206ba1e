import type { Key } from '../values/table.ts'
import { hashOf } from './hash.ts'
import { compare, leavesOf, put, type Digit, type Leaf, type Pair, type Trie } from './trie.ts'

/** What one version of a table holds: the same leaves in two tries. */
export interface Contents {
  byKey: Trie
  byRank: Trie
  size: number
  /** No rank is further than this from `MIDDLE`. */
  reach: number
  /** Remembers the ids, for all the versions that have the same keys in the same order. */
  idsIn: (byRank: Trie) => readonly Key[]
  /** The number of the edit that is making, or has made, this version. */
  edit: number
}

/** Ranks spread out from here, upwards as rows are added and both ways as they are moved. */
const MIDDLE = 2 ** 29

/** A table whose ranks have spread this far gets fresh ones. */
export const MAX_REACH: number = 2 ** 28

/** A hash has seven digits. Below those, each level takes a hash of its own. */
const keyDigit: Digit = ({ key, hash }, depth) =>
  (depth < 7 ? hash >> (4 * depth) : hashOf(key, depth)) & 15

/** A rank in hexadecimal: eight digits, and then those of its fraction. */
const rankDigit: Digit = ({ rank_: rank }, depth) =>
  (depth < 8 ? rank >> (28 - 4 * depth) : rank * 16 ** (depth - 7)) & 15

const rememberIds =
  (ids?: readonly Key[]): Contents['idsIn'] =>
  (byRank) =>
    (ids ??= Object.freeze(leavesOf(byRank).map(({ key }) => key)))

let edits = 0

/** A version to edit in place, until a table is made of it. With no argument it is empty. */
export const draftOf = ({
  byKey,
  byRank,
  size = 0,
  reach = 0,
  idsIn = rememberIds(),
}: Partial<Contents> = {}): Contents => ({ byKey, byRank, size, reach, idsIn, edit: ++edits })

export const find = ({ byKey }: Contents, key: Key, hash = hashOf(key)): Leaf | undefined => {
  const wanted = { key, hash } as Leaf
  let trie = byKey
  for (let depth = 0; Array.isArray(trie); depth++) trie = trie[keyDigit(wanted, depth)]
  return trie?.key === key ? trie : undefined
}

/** Puts a leaf in, if `old` is missing; takes it out, if `leaf` is; or swaps two of one rank. */
export const replace = (draft: Contents, old: Leaf | undefined, leaf: Leaf | undefined): void => {
  const place = (old ?? leaf)!
  draft.byKey = put(draft.byKey, keyDigit, draft.edit, place, leaf)
  draft.byRank = put(draft.byRank, rankDigit, draft.edit, place, leaf)
  if (old && leaf) return
  draft.size += leaf ? 1 : -1
  draft.idsIn = rememberIds()
}

/** Sets a row. A new key goes last. */
export const setRow = (draft: Contents, key: Key, row: unknown): void => {
  const hash = hashOf(key)
  const old = find(draft, key, hash)
  if (Object.is(old?.row, row)) return
  replace(draft, old, { key, row, rank_: old?.rank_ ?? MIDDLE + ++draft.reach, hash })
}

/** Gives a leaf a rank between its new neighbours'. Where they are too close, they make room. */
export const moveLeaf = (draft: Contents, leaf: Leaf, index: number): void => {
  const leaves = leavesOf(draft.byRank)
  const from = leaves.indexOf(leaf)
  const to = Math.max(0, Math.min(index, draft.size - 1))
  if (from === to) return
  leaves.splice(from, 1)
  leaves.splice(to, 0, leaf)

  for (let radius = 0; ; radius++) {
    const start = Math.max(0, to - radius)
    const end = to + radius + 1
    draft.reach += 2
    const low = leaves[start - 1]?.rank_ ?? MIDDLE - draft.reach
    const high = leaves[end]?.rank_ ?? MIDDLE + draft.reach
    const step = (high - low) / (end - start + 1)
    // Once neighbours have to move, they leave room for the next ten moves.
    if (step < (radius ? 2 ** -6 : 2 ** -16)) continue
    const moved = leaves.slice(start, end)
    for (const old of moved) replace(draft, old, undefined)
    return moved.forEach((old, at) =>
      replace(draft, undefined, { ...old, rank_: low + step * (at + 1) }),
    )
  }
}

/** The leaves that two versions do not share, in no particular order. */
export const changesBetween = (before: Contents, after: Contents): Pair[] =>
  compare(before.byKey, after.byKey, keyDigit, [])
