/** Whether the target of a WeakRef is freed by real garbage collection. */
export const isCollected = async (ref) => {
  for (let attempt = 0; attempt < 10; attempt++) {
    // A WeakRef holds its target until the end of the task that made or read it.
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc()
    if (!ref.deref()) return true
  }
  return false
}
