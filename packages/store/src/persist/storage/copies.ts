import type { Steps } from './steps.ts'
import type { PersistStorage } from '../types.ts'

/** Reads one item of a storage. */
export type TextAt = (name: string) => Steps<string | undefined>

/** Where the newest text that another tab lost to this one is kept. */
export const overwrittenName = (key: string): string => `${key}.overwritten`

/** Copies an unreadable text to where no write replaces it. */
export function* keepUnreadable(
  storage: PersistStorage,
  textAt: TextAt,
  key: string,
  text: string,
): Steps<void> {
  const name = `${key}.unreadable`
  const earlier = yield* textAt(name)
  if (earlier === text) return
  // An earlier copy is saved data too, and moves to the first free number.
  for (let number = 1; earlier !== undefined; number++) {
    const held = yield* textAt(`${name}.${number}`)
    if (held === undefined) yield storage.setItem(`${name}.${number}`, earlier)
    if (held === undefined || held === earlier) break
  }
  yield storage.setItem(name, text)
}

/** Removes every copy. In a storage that ignores its key, that removes the key's own text. */
export function* removeCopies(storage: PersistStorage, textAt: TextAt, key: string): Steps<void> {
  const found: string[] = []
  const unreadable = `${key}.unreadable`
  for (const name of [overwrittenName(key), unreadable]) {
    if ((yield* textAt(name)) !== undefined) found.push(name)
  }
  // Numbered copies all differ, so a repeat shows a storage that has one text for every name.
  for (let number = 1, previous: string | undefined; ; number++) {
    const text = yield* textAt(`${unreadable}.${number}`)
    if (text === undefined || text === previous) break
    found.push(`${unreadable}.${number}`)
    previous = text
  }
  // The last goes first, so that a failure leaves no gap for the next search to stop at.
  for (const name of found.reverse()) yield storage.removeItem!(name)
}
