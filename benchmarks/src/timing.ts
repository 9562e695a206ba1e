export const median = (values: number[]): number => {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

/** Milliseconds that one call takes. */
export const timeOnce = (work: () => void): number => {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** Repeats `work` until the count or the time is used up, and gives the mean milliseconds per call. */
export const timeEach = (work: () => void, count: number, milliseconds: number): number => {
  const start = performance.now()
  let done = 0
  do work()
  while (++done < count && performance.now() - start < milliseconds)
  return (performance.now() - start) / done
}

/** The mean per call in the fastest of several batches, since a busy machine only ever adds time. */
export const fastestBatch = (work: () => void, batches: number, milliseconds: number): number =>
  Math.min(...Array.from({ length: batches }, () => timeEach(work, Infinity, milliseconds)))
