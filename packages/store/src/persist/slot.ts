import { ensure } from '../core/assert.ts'
import type { IO } from '../core/types.ts'
import { isFunction, isThenable } from '../values/kinds.ts'
import { keepUnreadable, removeCopies } from './copies.ts'
import { parse } from './envelope.ts'
import {
  clearedEra,
  eraFields,
  isClearSince,
  isFromBeforeClear,
  isNewClear,
  startedEra,
  type Era,
} from './era.ts'
import { contentOf, toText, type Content } from './format.ts'
import type { Settings } from './settings.ts'
import { attempt, type Failure, type Steps } from './steps.ts'
import type { PersistStorage } from './types.ts'

/** A text that someone else wrote, and whether it tells of a clear that this tab has not had. */
export interface News<S> {
  content: Content<S>
  isClear: boolean
}

/** How a wipe went. */
interface Wiped {
  wasNeedless?: true
  refusal?: Failure
  leftCopies?: Failure
}

/** What a slot tells its link. */
interface SlotEvents {
  /** A read has found that the last write, which the storage said had failed, was made after all. */
  onLanded: IO<void>
  onWritten(text: string, replaced: string | undefined): void
}

/**
 * One key of a storage, and the guard of what it holds. A method that throws has found that no
 * write is safe any more. Lesser failures are returned.
 */
export interface Slot<S> {
  fetch(): Steps<string | undefined>
  /** Takes a fetched text for the key's own. Gives nothing if it is known, or from before a clear. */
  take(text: string | undefined): News<S> | undefined
  /** Notes that the key holds a text that has to give way to the one last taken. */
  disown(text: string): void
  /** Lets go of the texts, so that whatever is taken next is news. */
  forget: IO<void>
  write(state: S): Steps<Failure>
  /** With no state to write: copies an unreadable text, and replaces a disowned one. */
  tidy(): Steps<Failure>
  /** Removes the copies that the last wipe could not. */
  sweep(): Steps<Failure>
  /** Removes the copies, and begins a new era with a blank text, unless a later clear has. */
  wipe(defaults: S, askedAt: number, isRetry: boolean): Steps<Wiped>
  /** The text that was last taken or written. */
  text: IO<string | undefined>
  era: IO<Era | undefined>
  needsRescue: IO<boolean>
  /** Whether a disowned text, or a copy from before a clear, is still stored. */
  isUntidy: IO<boolean>
  /** Whether every read so far was answered at once. */
  isSynchronous: IO<boolean>
}

/** Takes charge of the settings' key in a storage. */
export const createSlot = <S>(
  storage: PersistStorage,
  settings: Settings<S>,
  { onLanded, onWritten }: SlotEvents,
): Slot<S> => {
  const { key } = settings
  let known: string | undefined
  /** The text that the key holds in the place of the known one. */
  let disowned: string | undefined
  /** The text of the last write, if it failed and the key has not been read since. */
  let doubtful: string | undefined
  let needsRescue = false
  let hasOldCopies = false
  let isSynchronous = true
  // An app that signs out names its era from the start, so that its first clear is as firm as any.
  const unnamedEra = (earlier?: Era): Era | undefined => settings.onClear && startedEra(earlier)
  let era = unnamedEra()

  function* textAt(name: string): Steps<string | undefined> {
    const answer = storage.getItem(name)
    if (isThenable(answer)) isSynchronous = false
    const text = (yield answer) ?? undefined
    ensure(text === undefined || typeof text === 'string', `The item "${name}"`, 'a string')
    return text as string | undefined
  }

  const take: Slot<S>['take'] = (text) => {
    if (doubtful !== undefined && text === doubtful) {
      known = text
      onLanded()
    }
    doubtful = undefined
    if (text !== undefined && text === disowned) return undefined
    disowned = undefined
    if (text === known) return undefined
    const parsed = text === undefined ? undefined : parse(text, settings)
    if (isFromBeforeClear(parsed?.era, era)) return void (disowned = text)
    const isClear = isNewClear(parsed?.era, era)
    const content = parsed && contentOf(text!, parsed, settings)
    known = text
    era = parsed?.era ?? unnamedEra(era)
    needsRescue = content?.kind === 'unreadable'
    return content && { content, isClear }
  }

  function* rescue(): Steps<void> {
    if (needsRescue) yield* keepUnreadable(storage, textAt, key, known!)
    needsRescue = false
  }

  function* put(text: string): Steps<void> {
    doubtful = text
    yield storage.setItem(key, text)
    const replaced = disowned ?? known
    known = text
    doubtful = disowned = undefined
    onWritten(text, replaced)
  }

  function* write(state: S): Steps<Failure> {
    const isKnown = doubtful === undefined && disowned === undefined
    doubtful = undefined
    let text: string
    try {
      text = toText(state, settings, eraFields(era))
    } catch (error) {
      // A state that cannot be saved is no reason to leave an old user's text in the storage.
      if (disowned !== undefined) yield* tidy()
      doubtful = undefined
      return { error }
    }
    if (isKnown && text === known) return undefined
    yield* rescue()
    return yield* attempt(put(text))
  }

  function* tidy(): Steps<Failure> {
    yield* rescue()
    return disowned === undefined || known === undefined ? undefined : yield* attempt(put(known))
  }

  function* sweep(): Steps<Failure> {
    function* remove(): Steps<void> {
      yield* removeCopies(storage, textAt, key)
      // A storage that ignores its key has lost the key's own text with them.
      if (known !== undefined && (yield* textAt(key)) === undefined) yield* put(known)
      hasOldCopies = false
    }
    return hasOldCopies ? yield* attempt(remove()) : undefined
  }

  function* wipe(defaults: S, askedAt: number, isRetry: boolean): Steps<Wiped> {
    // What cannot be read is replaced all the same.
    let stored: string | undefined
    try {
      stored = yield* textAt(key)
    } catch {
      stored = undefined
    }
    const storedEra = stored === undefined ? undefined : parse(stored, settings).era
    // A clear that was asked for after this one meets it, and the next user may have begun since.
    const isLater = isRetry
      ? storedEra?.isCleared && storedEra.since >= askedAt
      : isClearSince(storedEra, askedAt, false)
    if (isLater && !isFromBeforeClear(storedEra, era)) return { wasNeedless: true }
    era = clearedEra(askedAt, era, storedEra)
    known = stored
    disowned = undefined
    needsRescue = false

    function* putBlank(): Steps<void> {
      yield* put(toText(defaults, settings, { ...eraFields(era), blank: true }))
    }
    function* removeKey(): Steps<void> {
      yield storage.removeItem!(key)
    }
    const canRemove = isFunction(storage.removeItem)
    const leftCopies = canRemove ? yield* attempt(removeCopies(storage, textAt, key)) : undefined
    hasOldCopies = !!leftCopies
    const refusal = yield* attempt(putBlank())
    // Other tabs will not hear of this, but the old state is gone.
    if (refusal && canRemove && stored !== undefined) yield* attempt(removeKey())
    return { refusal, leftCopies }
  }

  return {
    fetch: () => textAt(key),
    take,
    disown: (text) => void (disowned = text),
    forget: () => {
      known = disowned = doubtful = undefined
      needsRescue = hasOldCopies = false
    },
    write,
    tidy,
    sweep,
    wipe,
    text: () => known,
    era: () => era,
    needsRescue: () => needsRescue,
    isUntidy: () => disowned !== undefined || hasOldCopies,
    isSynchronous: () => isSynchronous,
  }
}
