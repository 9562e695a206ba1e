type Keys = readonly unknown[]

/** The fewest keys that have to be moved to turn one order into another. Only common keys count. */
const movedKeys = (from: Keys, to: Keys): Set<unknown> => {
  const places = new Map(from.map((key, index) => [key, index]))
  const moved = new Set(to.filter((key) => places.has(key)))
  /** For each length, the rising run of places of that length that ends lowest. */
  type Run = { key: unknown; place: number; before: Run | undefined }
  const runs: Run[] = []
  for (const key of moved) {
    const place = places.get(key)!
    let low = 0
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1
      if (runs[middle]!.place < place) low = middle + 1
      else high = middle
    }
    runs[low] = { key, place, before: runs[low - 1] }
  }
  for (let run = runs.pop(); run; run = run.before) moved.delete(run.key)
  return moved
}

/**
 * Takes a step's moves back, and finds places for the keys that it removed. Each goes behind the
 * neighbour that it had before the step. A key that someone else has moved since stays where it is.
 * `kept` is the present order without the keys that go. Gives the new order and the keys placed in it.
 */
export const restoreOrder = (
  before: Keys,
  after: Keys,
  kept: Keys,
  returning: Keys,
): [order: Keys, placed: Set<unknown>] => {
  const present = new Set(kept)
  const movedByOthers = movedKeys(after, kept)
  const movedByStep = [...movedKeys(before, after)]
  const placed = new Set([
    ...returning,
    ...movedByStep.filter((key) => present.has(key) && !movedByOthers.has(key)),
  ])

  const front: unknown[] = []
  const followers = new Map<unknown, unknown[]>()
  let line = front
  for (const key of before) {
    if (placed.has(key)) line.push(key)
    else if (present.has(key) && !movedByOthers.has(key)) followers.set(key, (line = []))
  }
  const rest = kept.flatMap((key) => (placed.has(key) ? [] : [key, ...(followers.get(key) ?? [])]))
  return [[...front, ...rest], placed]
}
