/** A storage in memory. `writes` holds what was saved, and `receive` is a save by someone else. */
export const memory = (entries = {}) => {
  const items = new Map(Object.entries(entries))
  const listeners = new Set()
  const writes = []
  return {
    items,
    writes,
    getItem: (key) => items.get(key),
    setItem: (key, text) => {
      items.set(key, text)
      writes.push(text)
    },
    removeItem: (key) => items.delete(key),
    subscribe: (_, onChange) => {
      listeners.add(onChange)
      return () => listeners.delete(onChange)
    },
    receive: (key, text) => {
      items.set(key, text)
      for (const listener of [...listeners]) listener()
    },
  }
}
