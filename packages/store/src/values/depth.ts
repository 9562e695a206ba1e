/** How many levels deep a walk of a state goes. Every engine's stack has room for these. */
export const MAX_DEPTH = 1000

/** The depth of the next level of a walk. Past the limit it throws, and so it does in a cycle. */
export const deeper = (depth: number): number => {
  if (depth < MAX_DEPTH) return depth + 1
  throw RangeError(`The state has a cycle, or is nested more than ${MAX_DEPTH} levels deep`)
}
