import type { IO, Reducer } from '../../core/types.ts'
import { overwrittenName } from '../storage/copies.ts'
import { parse } from '../format/envelope.ts'
import { isNewClear, type Epoch } from '../format/epoch.ts'
import { contentOf } from '../format/content.ts'
import { isPage, listen } from '../../saving/page.ts'
import type { Settings } from '../settings.ts'
import { createWriteLog, fingerprint, WRITE_MEMORY, type WriteLog } from './write-log.ts'

/** What the watch needs of its link. */
interface Host<S> {
  epoch: IO<Epoch | undefined>
  /**
   * Takes a text that has since been replaced. If `own` did that, the updates are replayed on the
   * text and saved. Otherwise the key is then read as usual.
   */
  recover(text: string, own: string | undefined, reducers: Reducer<S>[]): void
}

/** A running watch for the texts that this tab wrote over without having seen them. */
export interface Overwrites<S> extends Pick<WriteLog<S>, 'open' | 'record'> {
  /** Forgets the updates and the copy that belong to the time before a clear. */
  onClear: IO<void>
  cancel: IO<void>
}

/** Whether a storage is the browser's own, whose events say what each write replaced. */
export const isWebStorage = (storage: unknown): storage is Storage =>
  isPage() && typeof Storage === 'function' && storage instanceof Storage

/**
 * Each tab reads its own cache of Web Storage, which learns of other tabs' writes only between
 * tasks, so a read before a write cannot rule out a loss. The event that follows does show it.
 */
export const watchOverwrites = <S>(
  storage: Storage,
  settings: Settings<S>,
  host: Host<S>,
): Overwrites<S> => {
  const { key, onError } = settings
  const log = createWriteLog<S>()
  const mergeSignal = `${key}.merging`
  let hasCopy = false
  let hasYielded = false

  const keepCopy = (text: string): void => {
    const name = overwrittenName(key)
    const lost = `"${key}" was written by two tabs at once, and the other tab's change may be lost`
    try {
      storage.setItem(name, text)
    } catch (cause) {
      return onError(Error(lost, { cause }))
    }
    hasCopy = true
    onError(Error(`${lost}. Its text is kept under "${name}"`))
  }

  /**
   * Firefox's event names the text that the writer last saw, not the one that it replaced. So both
   * tabs may merge one collision, and each would take the other's merge for a text that lacks its
   * updates. This item is there only for its event, which arrives ahead of the merged text. Gives
   * false if the storage has no room for it.
   */
  const announceMerge = (onto: string): boolean => {
    try {
      // The other tab's may still be in our cache, and an equal value would raise no event.
      storage.setItem(mergeSignal, `${fingerprint(onto)} ${Math.random()}`)
    } catch {
      return false
    }
    storage.removeItem(mergeSignal)
    return true
  }

  const examine = (text: string, replaced: string | undefined): void => {
    const current = storage.getItem(key) ?? undefined
    const miss = log.missed(text, replaced, current)
    if (!miss && text === current) return
    const parsed = parse(text, settings)
    const epoch = host.epoch()
    const putBack = (): void => {
      storage.setItem(key, text)
      log.takeUpdates()
      log.record(text, current, [])
    }

    if (isNewClear(parsed.epoch, epoch)) {
      const isCleared = current !== undefined && isNewClear(parse(current, settings).epoch, epoch)
      if (isCleared) return
      // Our own text is the old user's, unless it builds on one that was saved after the clear.
      if (miss || (log.isOwn(current) && !log.mayBeAhead())) putBack()
      return host.recover(text, undefined, [])
    }
    // Nothing from before a clear is merged or copied.
    if (!miss || (epoch?.isCleared && parsed.epoch?.since !== epoch.since)) return
    const { kind } = contentOf(text, parsed, settings)
    if (kind === 'newer' && log.isOwn(current)) {
      hasYielded = true
      putBack()
    } else if (miss.canReplay && kind !== 'unreadable' && announceMerge(text)) {
      host.recover(text, current, log.takeUpdates())
    } else if (text !== current) keepCopy(text)
  }

  const stopListening = listen<StorageEvent>(globalThis.window, 'storage', (event) => {
    if (event.storageArea !== storage || event.newValue === null) return
    if (event.key === mergeSignal) log.rivalMerges(event.newValue.split(' ')[0]!)
    if (event.key !== key) return
    try {
      examine(event.newValue, event.oldValue ?? undefined)
    } catch (error) {
      onError(error)
    }
  })

  const end = (): void => {
    stopListening()
    log.clear()
  }

  return {
    open: log.open,
    record: log.record,
    onClear: () => {
      log.dropUpdates()
      if (hasCopy) storage.removeItem(overwrittenName(key))
      hasCopy = false
    },
    // The newer version that has stopped the link may have written again, and been written over too.
    cancel: () => (hasYielded ? void setTimeout(end, WRITE_MEMORY) : end()),
  }
}
