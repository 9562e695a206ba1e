import type { Entry } from '../protocol.ts'

/**
 * A persistent B-tree of entries in the order of their ranks, in which each node counts the entries
 * below it. Nodes are split when full and dropped when empty, but never merged, so the height is
 * logarithmic in the number of entries that were ever added.
 */
export interface Tree {
  /** Entries at height 0, and nodes above that. Only a root can have none. */
  items: Item[]
  height: number
  size: number
  /** The ranks of its first entry and of its last. */
  rank_: number
  last: number
  /** The edit that made the node. That edit changes it in place, and any other copies it. */
  edit: number
}

export type Item = Tree | Entry

/**
 * Makes an entry. If its rank were a number from the start, the first fraction would have V8 put every
 * rank in a box of its own, which costs 12 bytes and a cache miss.
 */
export const entryOf = (key: Entry['key'], row: unknown, rank: number): Entry => {
  const entry = { key, row, rank_: undefined as unknown }
  entry.rank_ = rank
  return entry as Entry
}

/** A node is made with this many items, and split when it has twice as many. */
const WIDTH = 16

/** How many entries are in or below the first `count` items of a node. */
export const sizeOf = (items: Item[], height: number, count: number = items.length): number => {
  if (!height) return count
  let size = 0
  while (count--) size += (items[count] as Tree).size
  return size
}

/** Reads the ranks of a node's ends from its items. */
const setEnds = (node: Tree): Tree => {
  const last = node.items[node.items.length - 1]
  node.rank_ = node.items[0]?.rank_ ?? 0
  node.last = (node.height ? (last as Tree | undefined)?.last : last?.rank_) ?? 0
  return node
}

const nodeOf = (items: Item[], edit: number, height: number, size: number): Tree =>
  // As in `entryOf`, the ranks start as something other than numbers.
  ({ items, height, size, rank_: undefined!, last: undefined!, edit })

/** Makes a tree of entries that are in order, or of the items of a node of that `height`. */
export const treeOf = (items: Item[], edit: number, height = 0): Tree => {
  if (items.length < 2 * WIDTH) return setEnds(nodeOf(items, edit, height, sizeOf(items, height)))
  const nodes: Tree[] = []
  for (let at = 0; at < items.length; at += WIDTH) {
    nodes.push(treeOf(items.slice(at, at + WIDTH), edit, height))
  }
  return treeOf(nodes, edit, height + 1)
}

/**
 * The place of the last item that starts at or before a rank, or else 0. Each item that it looks at is
 * a cache miss in a large table, so it starts where the rank would be if they were evenly spread.
 */
const placeOf = ({ items, height, rank_: first, last }: Tree, rank: number): number => {
  if (rank <= first || items.length < 2) return 0
  const end = items.length - 1
  if (rank >= last) return end
  let at = Math.min(end, Math.floor(((rank - first) / (last - first)) * items.length))
  while (items[at]!.rank_ > rank) at--
  const reach = height ? (items[at] as Tree).last : items[at]!.rank_
  if (reach < rank) while (at < end && items[at + 1]!.rank_ <= rank) at++
  return at
}

/** Gives a node that may be full or empty, which its parent sees to. */
const write = (tree: Tree, edit: number, rank: number, entry: Entry | undefined): Tree => {
  const { height, size, rank_: first, last } = tree
  const node = tree.edit === edit ? tree : nodeOf(tree.items.slice(), edit, height, size)
  const { items } = node
  const at = placeOf(tree, rank)
  const old = items[at]
  if (height) {
    node.size -= (old as Tree).size
    const child = (items[at] = write(old as Tree, edit, rank, entry))
    node.size += child.size
    if (!child.size) items.splice(at, 1)
    else if (child.items.length === 2 * WIDTH) {
      items.splice(at, 1, ...treeOf(child.items, edit, child.height).items)
    }
  } else {
    if (!entry) items.splice(at, 1)
    else if (!old || rank > last) items.push(entry)
    else if (old.rank_ === rank) items[at] = entry
    else items.splice(old.rank_ < rank ? at + 1 : at, 0, entry)
    node.size = items.length
  }
  if (!entry || !size) return setEnds(node)
  node.rank_ = rank < first ? rank : first
  node.last = rank > last ? rank : last
  return node
}

/** Sets the entry of a rank. With no `entry`, it removes the one that has that rank. */
export const setRank = (tree: Tree, edit: number, rank: number, entry: Entry | undefined): Tree => {
  let root = write(tree, edit, rank, entry)
  while (root.height && root.items.length === 1) root = root.items[0] as Tree
  return root.items.length < 2 * WIDTH ? root : treeOf(root.items, edit, root.height)
}

/** The entry that has a rank, if any has. */
export const entryOfRank = (tree: Tree, rank: number): Entry | undefined => {
  const item = tree.items[placeOf(tree, rank)]
  if (tree.height) return entryOfRank(item as Tree, rank)
  return item?.rank_ === rank ? (item as Entry) : undefined
}

/** The index of an entry that is in the tree. */
export const indexOfRank = (tree: Tree, rank: number): number => {
  const { items, height } = tree
  const at = placeOf(tree, rank)
  return sizeOf(items, height, at) + (height && indexOfRank(items[at] as Tree, rank))
}

/** The entries from index `start` up to `end`. Indexes outside the tree have none. */
export const slice = (
  tree: Tree,
  start = 0,
  end: number = Infinity,
  entries: Entry[] = [],
): Entry[] => {
  for (const item of tree.items) {
    if (end <= 0) break
    const size = tree.height ? (item as Tree).size : 1
    if (start < size) {
      if (tree.height) slice(item as Tree, start, end, entries)
      else entries.push(item as Entry)
    }
    start -= size
    end -= size
  }
  return entries
}

export const entryAt = (tree: Tree, index: number): Entry | undefined =>
  slice(tree, index, index + 1)[0]
