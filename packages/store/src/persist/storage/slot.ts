import { ensure } from '../../core/assert.ts'
import type { IO } from '../../core/types.ts'
import { isFunction, isThenable } from '../../values/kinds.ts'
import { keepUnreadable, removeCopies } from './copies.ts'
import { parse } from '../format/envelope.ts'
import {
  clearedEpoch,
  epochFields,
  isClearSince,
  isFromBeforeClear,
  isNewClear,
  startedEpoch,
  type Epoch,
} from '../format/epoch.ts'
import { contentOf, toText, type Content } from '../format/content.ts'
import type { Settings } from '../settings.ts'
import { catching, type Failure, type Steps } from './steps.ts'
import type { PersistStorage } from '../types.ts'

/** A text that someone else wrote, and whether it tells of a clear that this tab has not had. */
export interface Incoming<S> {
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
  take(text: string | undefined): Incoming<S> | undefined
  /** Notes that the key holds a text that has to give way to the one last taken. */
  markStale(text: string): void
  /** Lets go of the texts, so that whatever is taken next counts as new. */
  forget: IO<void>
  write(state: S): Steps<Failure>
  /** With no state to write: copies an unreadable text, and replaces a stale one. */
  cleanUp(): Steps<Failure>
  /** Removes the copies that the last wipe could not. */
  sweep(): Steps<Failure>
  /** Removes the copies, and begins a new epoch with a blank text, unless a later clear has. */
  wipe(defaults: S, askedAt: number, isRetry: boolean): Steps<Wiped>
  /** The text that was last taken or written. */
  text: IO<string | undefined>
  epoch: IO<Epoch | undefined>
  needsBackup: IO<boolean>
  /** Whether a stale text, or a copy from before a clear, is still stored. */
  needsCleanup: IO<boolean>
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
  let stale: string | undefined
  /** The text of the last write, if it failed and the key has not been read since. */
  let unconfirmed: string | undefined
  let needsBackup = false
  let hasOldCopies = false
  let isSynchronous = true
  // An app that signs out names its epoch from the start, so that its first clear is as firm as any.
  const unnamedEpoch = (earlier?: Epoch): Epoch | undefined =>
    settings.onClear && startedEpoch(earlier)
  let epoch = unnamedEpoch()

  function* textAt(name: string): Steps<string | undefined> {
    const answer = storage.getItem(name)
    if (isThenable(answer)) isSynchronous = false
    const text = (yield answer) ?? undefined
    ensure(text === undefined || typeof text === 'string', `The item "${name}"`, 'a string')
    return text as string | undefined
  }

  const take: Slot<S>['take'] = (text) => {
    if (unconfirmed !== undefined && text === unconfirmed) {
      known = text
      onLanded()
    }
    unconfirmed = undefined
    if (text !== undefined && text === stale) return undefined
    stale = undefined
    if (text === known) return undefined
    const parsed = text === undefined ? undefined : parse(text, settings)
    if (isFromBeforeClear(parsed?.epoch, epoch)) return void (stale = text)
    const isClear = isNewClear(parsed?.epoch, epoch)
    const content = parsed && contentOf(text!, parsed, settings)
    known = text
    epoch = parsed?.epoch ?? unnamedEpoch(epoch)
    needsBackup = content?.kind === 'unreadable'
    return content && { content, isClear }
  }

  function* backUp(): Steps<void> {
    try {
      if (needsBackup) yield* keepUnreadable(storage, textAt, key, known!)
    } catch (cause) {
      settings.onError(cause)
      throw Error(
        `"${key}" cannot be copied, so nothing is saved. Call clear, or migrate to the defaults`,
        { cause },
      )
    }
    needsBackup = false
  }

  function* put(text: string): Steps<void> {
    unconfirmed = text
    yield storage.setItem(key, text)
    const replaced = stale ?? known
    known = text
    unconfirmed = stale = undefined
    onWritten(text, replaced)
  }

  function* write(state: S): Steps<Failure> {
    const isKnown = unconfirmed === undefined && stale === undefined
    unconfirmed = undefined
    let text: string
    try {
      text = toText(state, settings, epochFields(epoch))
    } catch (error) {
      // A state that cannot be saved is no reason to leave an old user's text in the storage.
      if (stale !== undefined) yield* cleanUp()
      unconfirmed = undefined
      return { error }
    }
    if (isKnown && text === known) return undefined
    yield* backUp()
    return yield* catching(put(text))
  }

  function* cleanUp(): Steps<Failure> {
    yield* backUp()
    return stale === undefined || known === undefined ? undefined : yield* catching(put(known))
  }

  function* sweep(): Steps<Failure> {
    function* remove(): Steps<void> {
      yield* removeCopies(storage, textAt, key)
      // A storage that ignores its key has lost the key's own text with them.
      if (known !== undefined && (yield* textAt(key)) === undefined) yield* put(known)
      hasOldCopies = false
    }
    return hasOldCopies ? yield* catching(remove()) : undefined
  }

  function* wipe(defaults: S, askedAt: number, isRetry: boolean): Steps<Wiped> {
    let stored: string | undefined
    try {
      stored = yield* textAt(key)
    } catch {
      // What cannot be read is replaced all the same.
    }
    const storedEpoch = stored === undefined ? undefined : parse(stored, settings).epoch
    // A clear that was asked for after this one meets it, and the next user may have begun since.
    const isLater = isRetry
      ? storedEpoch?.isCleared && storedEpoch.since >= askedAt
      : isClearSince(storedEpoch, askedAt, false)
    if (isLater && !isFromBeforeClear(storedEpoch, epoch)) return { wasNeedless: true }
    epoch = clearedEpoch(askedAt, epoch, storedEpoch)
    known = stored
    stale = undefined
    needsBackup = false

    function* putBlank(): Steps<void> {
      yield* put(toText(defaults, settings, { ...epochFields(epoch), blank: true }))
    }
    function* removeKey(): Steps<void> {
      yield storage.removeItem!(key)
    }
    const canRemove = isFunction(storage.removeItem)
    const leftCopies = canRemove ? yield* catching(removeCopies(storage, textAt, key)) : undefined
    hasOldCopies = !!leftCopies
    const refusal = yield* catching(putBlank())
    // Other tabs will not hear of this, but the old state is gone.
    if (refusal && canRemove && stored !== undefined) yield* catching(removeKey())
    return { refusal, leftCopies }
  }

  return {
    fetch: () => textAt(key),
    take,
    markStale: (text) => void (stale = text),
    forget: () => {
      known = stale = unconfirmed = undefined
      needsBackup = hasOldCopies = false
    },
    write,
    cleanUp,
    sweep,
    wipe,
    text: () => known,
    epoch: () => epoch,
    needsBackup: () => needsBackup,
    needsCleanup: () => stale !== undefined || hasOldCopies,
    isSynchronous: () => isSynchronous,
  }
}
