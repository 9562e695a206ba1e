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
  return nodes.length > 1 ? nodes.flatMap(({ items }) => items) : nodes[0].items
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
    let at = 0
    for (const old of olds) {
      while (at < news.length && news[at] !== old && news[at]!.rank_ <= old.rank_) {
        later.push(news[at++]!)
      }
      if (news[at] === old) at++
      else earlier.push(old)
    }
    while (at < news.length) later.push(news[at++]!)
  }
  return pairUp(earlier as Entry[], later as Entry[])
}
