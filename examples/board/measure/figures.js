export const round = (ms) => Number(ms.toPrecision(2))

/** The median, the 95th percentile and the worst of some times. */
export const spreadOf = (times) => {
  const sorted = times.toSorted((a, b) => a - b)
  const at = (share) => round(sorted[Math.ceil(share * sorted.length) - 1])
  return { count: sorted.length, median: at(0.5), p95: at(0.95), worst: at(1) }
}
