import type { Entry } from '../protocol.ts'
import { sizeOf, type Item, type Tree } from './tree.ts'

const firstIn = (item: Item, height: number): Entry =>
  height ? firstIn((item as Tree).items[0]!, height - 1) : (item as Entry)

/** How many entries pass a test, which holds up to some place in the tree and not after it. */
export const countWhile = ({ items, height }: Tree, test: (entry: Entry) => boolean): number => {
  // Above the entries, the place is in the first node unless it is in a later one.
  let low = height && 1
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(firstIn(items[middle]!, height))) low = middle + 1
    else high = middle
  }
  return height ? sizeOf(items, height, low - 1) + countWhile(items[low - 1] as Tree, test) : low
}
