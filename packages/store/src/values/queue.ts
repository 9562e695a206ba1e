/**
 * An immutable list that grows at its end and shrinks at its start in constant time. It is a stretch
 * of an array that its versions share, and to which items are only ever appended.
 */
export interface Queue<A> {
  readonly items: A[]
  readonly start: number
  readonly size: number
}

/** Takes the array over. */
export const queueOf = <A>(items: A[] = []): Queue<A> => ({ items, start: 0, size: items.length })

export const itemAt = <A>({ items, start, size }: Queue<A>, index: number): A | undefined =>
  index >= 0 && index < size ? items[start + index] : undefined

export const toArray = <A>({ items, start, size }: Queue<A>, from = 0, to: number = size): A[] =>
  items.slice(start + from, start + to)

export const push = <A>(queue: Queue<A>, item: A): Queue<A> => {
  const { items, start, size } = queue
  // Another version may have appended first. An empty queue may be a constant, and lends nothing.
  if (!size || start + size < items.length) return queueOf([...toArray(queue), item])
  items.push(item)
  return { items, start, size: size + 1 }
}

/** Lets go of the array once most of it is no longer in the queue. */
export const slice = <A>(queue: Queue<A>, from: number, to: number = queue.size): Queue<A> =>
  (to - from) * 2 <= queue.items.length
    ? queueOf(toArray(queue, from, to))
    : { items: queue.items, start: queue.start + from, size: to - from }

/** Takes time for the items up to the one that it finds. */
export const findIndex = <A>(queue: Queue<A>, matches: (item: A) => boolean): number => {
  for (let index = 0; index < queue.size; index++) if (matches(itemAt(queue, index)!)) return index
  return -1
}
