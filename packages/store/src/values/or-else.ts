/** What `work` gives, or `fallback` if it throws. */
export const orElse = <A>(work: () => A, fallback: A): A => {
  try {
    return work()
  } catch {
    return fallback
  }
}
