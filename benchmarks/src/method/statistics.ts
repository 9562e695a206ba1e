const ascending = (values: number[]): number[] => values.toSorted((a, b) => a - b)

/** The value that this share of the values lies below, interpolated between its two neighbours. */
export const quantile = (values: number[], share: number): number => {
  const sorted = ascending(values)
  const place = (sorted.length - 1) * share
  const below = sorted[Math.floor(place)]!
  return below + (sorted[Math.ceil(place)]! - below) * (place % 1)
}

export const median = (values: number[]): number => quantile(values, 0.5)

/** The median distance of a value from the median, as a share of it. */
export const spread = (values: number[]): number => {
  const middle = median(values)
  return middle && median(values.map((value) => Math.abs(value - middle))) / middle
}
