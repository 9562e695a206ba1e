import type { Entry } from '../protocol.ts'
import type { Key } from '../values/table.ts'
import { hashOf } from './hash.ts'

/**
 * A persistent trie of entries, by the hashes of their keys. A node is an array of `WIDTH` branches,
 * followed by the number of the edit that made it. An entry sits on the path that its hash spells, no
 * deeper than it has ever had to.
 */
export type Trie = Trie[] | Entry | undefined

const WIDTH = 16

/** A hash has seven digits. Below those, each level takes a hash of its own. */
const branchOf = (key: Key, hash: number, depth: number): number =>
  (depth < 7 ? hash >> (4 * depth) : hashOf(key, depth)) & 15

export const entryOfKey = (trie: Trie, key: Key, hash: number): Entry | undefined => {
  for (let depth = 0; Array.isArray(trie); depth++) trie = trie[branchOf(key, hash, depth)]
  return trie?.key === key ? trie : undefined
}

/**
 * Sets the entry of a key, or removes it. An edit changes the nodes that it has made itself, which
 * nobody else has seen, and copies any other.
 */
export const setKey = (
  trie: Trie,
  edit: number,
  key: Key,
  hash: number,
  entry: Entry | undefined,
  depth = 0,
): Trie => {
  let node: unknown[]
  if (Array.isArray(trie)) node = (trie[WIDTH] as unknown) === edit ? trie : trie.slice()
  else if (!trie || trie.key === key) return entry
  else {
    node = Array(WIDTH + 1)
    node[branchOf(trie.key, hashOf(trie.key), depth)] = trie
  }
  const branch = branchOf(key, hash, depth)
  node[branch] = setKey(node[branch] as Trie, edit, key, hash, entry, depth + 1)
  node[WIDTH] = edit
  return entry || node.some((item) => typeof item === 'object') ? (node as Trie) : undefined
}
