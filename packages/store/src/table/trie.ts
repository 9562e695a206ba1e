import type { Entry } from '../protocol.ts'

/** An entry, with the hash of its key. */
export interface Leaf extends Entry {
  readonly hash: number
}

/**
 * A persistent trie. A node is an array of `WIDTH` branches, followed by the number of the edit that
 * made it. A leaf sits on the path that its digits spell, no deeper than it has ever had to.
 */
export type Trie = Trie[] | Leaf | undefined

/** Gives the branch, from 0 to 15, that a leaf takes at a depth. */
export type Digit = (leaf: Leaf, depth: number) => number

const WIDTH = 16

/**
 * Puts `replacement` in the place of `leaf`, or removes it. An edit changes the nodes that it has
 * made itself, which nobody else has seen, and copies any other.
 */
export const put = (
  trie: Trie,
  digit: Digit,
  edit: number,
  leaf: Leaf,
  replacement: Leaf | undefined,
  depth = 0,
): Trie => {
  let node: unknown[]
  if (Array.isArray(trie)) node = (trie[WIDTH] as unknown) === edit ? trie : trie.slice()
  else if (!trie || trie.key === leaf.key) return replacement
  else {
    node = Array(WIDTH + 1)
    node[digit(trie, depth)] = trie
  }
  const branch = digit(leaf, depth)
  node[branch] = put(node[branch] as Trie, digit, edit, leaf, replacement, depth + 1)
  node[WIDTH] = edit
  return replacement || node.some((item) => typeof item === 'object') ? (node as Trie) : undefined
}

/** Every leaf, in the order of its digits. */
export const leavesOf = (trie: Trie, leaves: Leaf[] = []): Leaf[] => {
  if (Array.isArray(trie)) for (let at = 0; at < WIDTH; at++) leavesOf(trie[at], leaves)
  else if (trie) leaves.push(trie)
  return leaves
}

/** One key's leaves in two tries. */
export type Pair = [Leaf | undefined, Leaf | undefined]

/** Collects the leaves that two tries do not share, and looks into no node that they do. */
export const compare = (one: Trie, other: Trie, digit: Digit, pairs: Pair[], depth = 0): Pair[] => {
  if (one === other) return pairs
  if (Array.isArray(one) || Array.isArray(other) || (one && other && one.key !== other.key)) {
    const below = (trie: Trie, at: number): Trie => {
      if (Array.isArray(trie)) return trie[at]
      return trie && digit(trie, depth) === at ? trie : undefined
    }
    for (let at = 0; at < WIDTH; at++) {
      compare(below(one, at), below(other, at), digit, pairs, depth + 1)
    }
  } else pairs.push([one, other])
  return pairs
}
