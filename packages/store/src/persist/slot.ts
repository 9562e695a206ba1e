import { ensure } from '../core/assert.ts'
import { isThenable } from '../values/kinds.ts'
import type { IO } from '../core/types.ts'
import { fromText, toText } from './format.ts'
import type { Settings } from './settings.ts'
import type { Steps } from './steps.ts'
import type { PersistStorage } from './types.ts'

/**
 * One key of a storage, and the guard of what it holds. A method that throws has found that no
 * write is safe any more. Lesser failures go to `onError`, or are returned.
 */
export interface Slot<S> {
  /** Gives the stored state, if it is readable and is not the one last read or written. */
  read(): Steps<{ state: S; migrated: boolean } | undefined>
  /** Copies the text last read, if it was unreadable, to where no write replaces it. */
  rescue(): Steps<void>
  /** Stores the state, or gives the reason why not. */
  write(state: S): Steps<{ error: unknown } | undefined>
  /** Whether every read so far was answered at once. */
  isSynchronous: IO<boolean>
}

/**
 * Takes charge of the settings' key in a storage. `onLanded` is called when a read finds that the
 * last write, which the storage said had failed, was made after all.
 */
export const createSlot = <S>(
  storage: PersistStorage,
  settings: Settings<S>,
  onLanded: IO<void>,
): Slot<S> => {
  const { key, onError } = settings
  /** The text that the key held when it was last read or written. */
  let known: string | undefined
  /** The text of the last write, if it failed and the key has not been read since. */
  let doubtful: string | undefined
  let needsRescue = false
  let isSynchronous = true

  function* textAt(name: string): Steps<string | undefined> {
    const answer = storage.getItem(name)
    if (isThenable(answer)) isSynchronous = false
    const text = (yield answer) ?? undefined
    ensure(text === undefined || typeof text === 'string', `The item "${name}"`, 'a string')
    return text as string | undefined
  }

  function* read(): ReturnType<Slot<S>['read']> {
    const text = yield* textAt(key)
    if (doubtful !== undefined && text === doubtful) {
      known = text
      onLanded()
    }
    doubtful = undefined
    if (text === known) return undefined
    known = text
    needsRescue = false
    if (text === undefined) return undefined
    const content = fromText(text, settings)
    if (content.kind === 'state') return content
    if (content.kind === 'newer') throw content.error
    needsRescue = true
    onError(content.error)
    return undefined
  }

  function* rescue(): Steps<void> {
    if (!needsRescue) return
    const name = `${key}.unreadable`
    const earlier = yield* textAt(name)
    if (earlier !== known) {
      // An earlier copy is saved data too, and moves to the first free number.
      for (let number = 1; earlier !== undefined; number++) {
        const held = yield* textAt(`${name}.${number}`)
        if (held === undefined) yield storage.setItem(`${name}.${number}`, earlier)
        if (held === undefined || held === earlier) break
      }
      yield storage.setItem(name, known!)
    }
    needsRescue = false
  }

  function* write(state: S): ReturnType<Slot<S>['write']> {
    const isKnown = doubtful === undefined
    doubtful = undefined
    let text: string
    try {
      text = toText(state, settings)
    } catch (error) {
      return { error }
    }
    if (isKnown && text === known) return undefined
    yield* rescue()
    try {
      yield storage.setItem(key, text)
      known = text
      return undefined
    } catch (error) {
      doubtful = text
      return { error }
    }
  }

  return { read, rescue, write, isSynchronous: () => isSynchronous }
}
