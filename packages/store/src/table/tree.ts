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
  /** The rank of its first entry. */
  rank_: number
  /** The edit that made the node. That edit changes it in place, and any other copies it. */
  edit: number
}

export type Item = Tree | Entry

/** A node is made with this many items, and split when it has twice as many. */
const WIDTH = 16

/** How many entries are in or below the first `count` items of a node. */
export const sizeOf = (items: Item[], height: number, count: number = items.length): number => {
  if (!height) return count
  let size = 0
  while (count--) size += (items[count] as Tree).size
  return size
}

/** Makes a tree of entries that are in order, or of the items of a node of that `height`. */
export const treeOf = (items: Item[], edit: number, height = 0): Tree => {
  if (items.length < 2 * WIDTH) {
    return { items, height, size: sizeOf(items, height), rank_: items[0]?.rank_ ?? 0, edit }
  }
  const nodes: Tree[] = []
  for (let at = 0; at < items.length; at += WIDTH) {
    nodes.push(treeOf(items.slice(at, at + WIDTH), edit, height))
  }
  return treeOf(nodes, edit, height + 1)
}

/** The place of the last item that starts at or before a rank, or else 0. */
const placeOf = (items: Item[], rank: number): number => {
  let low = 0
  let high = items.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (items[middle]!.rank_ > rank) high = middle - 1
    else low = middle
  }
  return low
}

/** Gives a node that may be full or empty, which its parent sees to. */
const write = (tree: Tree, edit: number, rank: number, entry: Entry | undefined): Tree => {
  const { height, size } = tree
  const node =
    tree.edit === edit ? tree : { items: tree.items.slice(), height, size, rank_: rank, edit }
  const { items } = node
  const at = placeOf(items, rank)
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
    else if (!old || old.rank_ === rank) items[at] = entry
    else items.splice(old.rank_ < rank ? at + 1 : at, 0, entry)
    node.size = items.length
  }
  node.rank_ = items[0]?.rank_ ?? 0
  return node
}

/** Sets the entry of a rank. With no `entry`, it removes the one that has that rank. */
export const setRank = (tree: Tree, edit: number, rank: number, entry: Entry | undefined): Tree => {
  let root = write(tree, edit, rank, entry)
  while (root.height && root.items.length === 1) root = root.items[0] as Tree
  return root.items.length < 2 * WIDTH ? root : treeOf(root.items, edit, root.height)
}

/** The entry that has a rank, if any has. */
export const entryOfRank = ({ items, height }: Tree, rank: number): Entry | undefined => {
  const item = items[placeOf(items, rank)]
  if (height) return entryOfRank(item as Tree, rank)
  return item?.rank_ === rank ? (item as Entry) : undefined
}

/** The index of an entry that is in the tree. */
export const indexOfRank = ({ items, height }: Tree, rank: number): number => {
  const at = placeOf(items, rank)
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
