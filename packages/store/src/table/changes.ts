import type { Entry, EntryChange } from '../protocol.ts'
import type { Key } from '../values/table.ts'
import type { Item, Tree } from './tree.ts'

/** Pairs earlier and later entries by their keys. */
export const pairUp = (earlier: Entry[], later: Entry[]): EntryChange[] => {
  if (earlier.length <= later.length && earlier.every(({ key }, at) => key === later[at]!.key)) {
    return later.map((entry, at) => [earlier[at], entry])
  }
  const changes = new Map<Key, EntryChange>()
  for (const entry of earlier) changes.set(entry.key, [entry, undefined])
  for (const entry of later) changes.set(entry.key, [changes.get(entry.key)?.[0], entry])
  return [...changes.values()]
}

/** The items of these nodes, if they are of that height. A lower tree waits for the other. */
const open = (nodes: Tree[], height: number): Item[] => {
  if (nodes[0]?.height !== height) return nodes
  if (nodes.length === 1) return nodes[0].items
  // `flatMap` would take a tenth of the time of an update that replaces every row.
  const items: Item[] = []
  for (const node of nodes) items.push(...node.items)
  return items
}

/** The entries that two trees do not share. It looks into no node that they do. */
export const changesBetween = (before: Tree, after: Tree): EntryChange[] => {
  let earlier: Item[] = [before]
  let later: Item[] = [after]
  for (let height = Math.max(before.height, after.height); height >= 0; height--) {
    const olds = open(earlier as Tree[], height)
    const news = open(later as Tree[], height)
    earlier = []
    later = []
    // Both lists are in order, so going through them together meets what they share.
    for (let oldAt = 0, newAt = 0; oldAt < olds.length || newAt < news.length;) {
      const old = olds[oldAt]
      const item = news[newAt]
      if (old === item) {
        oldAt++
        newAt++
      } else if (!item || (old && old.rank_ < item.rank_)) earlier.push(olds[oldAt++]!)
      else later.push(news[newAt++]!)
    }
  }
  return pairUp(earlier as Entry[], later as Entry[])
}
