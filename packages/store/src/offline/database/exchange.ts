import type { IO } from '../../core/types.ts'
import { reconcile } from '../../patch/reconcile.ts'
import type { Patch } from '../../patch/types.ts'
import { newerVersion } from '../../saving/upgrade.ts'
import {
  blankHead,
  type Draft,
  type Contents,
  type LogEntry,
  type Head,
} from '../storage/layout.ts'
import { changesBetween, packPatches, storedUpTo, withEntry, type Stored } from '../storage/log.ts'
import { noEdits, isHead, readRecords, writeSnapshot } from '../storage/records.ts'
import { isFill } from '../storage/snapshot.ts'
import type { Backlog } from './backlog.ts'
import { interpret } from './interpret.ts'
import type { Replica } from './replica.ts'
import type { Session } from './session.ts'
import type { Link, Settings } from './types.ts'

/** The reads and writes that keep a replica and its database in step. Only one may run at a time. */
export interface Exchange<S> {
  /** What the database held when it last answered. Its head has no `id` until it has been loaded. */
  stored: Stored<S>
  /** False until the first load or clear. */
  knowsEpoch: IO<boolean>
  /** Takes in what other tabs have written. With `writes`, it then stores the backlog as well. */
  read(writes?: boolean): Promise<void>
  /** Stores the backlog. */
  write(): Promise<void>
  /** Hands the backlog to the browser at once, on top of whatever is stored. Any time is right for it. */
  writeBlindly: IO<Draft[]>
  /** Goes to the defaults, as the clear that made this head asks. */
  reset(head: Head): void
}

interface Parts<S> {
  settings: Settings<S>
  session: Session | undefined
  replica: Replica<S>
  backlog: Backlog<S>
  link: Link<S>
  onWrite: IO<void>
  onNewerVersion: (error: Error) => void
}

export const createExchange = <S>(parts: Parts<S>): Exchange<S> => {
  const { settings, replica, backlog, link, onWrite } = parts
  const { name, version, onError } = settings
  const session = parts.session!
  const { writer } = link
  let knowsEpoch = false
  let adopted: { state: S | undefined } | undefined

  const blank = (head: Head, state: S): Stored<S> => ({
    ...head,
    head,
    contents: { ...noEdits(), state },
  })

  const reset = (head: Head): void => {
    exchange.stored = blank({ ...blankHead(), epoch: head.epoch }, settings.defaults().value)
    knowsEpoch = true
    backlog.confirm(Infinity)
    replica.reset(exchange.stored.contents, () => link.extension?.onChange())
  }

  const accept = (stored: Stored<S>, upTo = storedUpTo(stored.writers, writer)): void => {
    let contents = backlog.replay(stored.contents, upTo)
    // A replay, like a snapshot that is read anew, makes copies of rows that views show already.
    if (exchange.stored.head.id) contents = reconcile(replica.contents, contents)
    backlog.confirm(upTo)
    // The two stay versions of each other, so that the next diff costs only what changed.
    exchange.stored = backlog.size() ? stored : { ...stored, contents }
    knowsEpoch = true
    const before = replica.contents
    replica.show(contents, () => link.extension?.onChange(before))
  }

  const entryOf = (changes: Patch[], fields: Partial<LogEntry>): Omit<LogEntry, 'seq'> => ({
    ...packPatches(changes),
    ...fields,
    epoch: exchange.stored.head.epoch,
    version,
    writer,
  })

  const append = (
    entry: Omit<LogEntry, 'seq'>,
    transaction = session.begin('readwrite', ['log']),
  ): Promise<LogEntry> => {
    const request = transaction.log.add(entry)
    return transaction.commit().then(() => ({ ...entry, seq: request.result as number }))
  }

  const finish = (contents: Contents<S>, stored: Stored<S>): Contents<S> =>
    link.extension?.finish(contents, stored.contents) ?? contents

  const read = async (writes = false, isWhole = !exchange.stored.head.id): Promise<void> => {
    const known = isWhole ? undefined : exchange.stored
    const transaction = session.begin(writes ? 'readwrite' : 'readonly')
    const reading = readRecords(transaction, known)
    // No other tab has to wait for this one's code, unless it is going to write.
    if (!writes) void transaction.commit()
    const records = await session.wait(reading)
    const [head] = records
    const again = (...next: Parameters<typeof read>): Promise<void> => {
      transaction.abort()
      return read(...next)
    }

    if (isHead(head)) {
      const mine = exchange.stored.head
      if (knowsEpoch && head.epoch !== mine.epoch) {
        reset(head)
        return again()
      }
      mine.epoch = head.epoch
      if (head.version! > version) {
        transaction.abort()
        if (!knowsEpoch) backlog.dropUpdatesOfState()
        knowsEpoch = true
        return parts.onNewerVersion(newerVersion(name, head.version!, version))
      }
      if (head.isNew && !knowsEpoch && settings.adopt && !adopted) {
        adopted = { state: await session.wait(settings.adopt()) }
        return again(true)
      }
    }
    if (known && !(isHead(head) && head.id && head.seq <= known.seq)) return again(writes, true)
    // Only the tab that has the database to itself runs `migrate`.
    if (!writes && head?.version !== version) return again(true, true)

    const { stored, start, faults, needsSnapshot } = interpret(records, settings, {
      known,
      own: exchange.stored,
      isLoad: !knowsEpoch,
      adopted: knowsEpoch ? undefined : adopted?.state,
    })
    if (!writes)
      return needsSnapshot || start !== stored.contents ? again(true, isWhole) : accept(stored)

    const upTo = backlog.take()
    const contents = finish(backlog.replay(start, storedUpTo(stored.writers, writer)), stored)
    let next: Stored<S>
    if (needsSnapshot || isFill(stored, contents)) {
      if (faults.length) {
        // Those that were read have been unpacked.
        const [head, log, chunks] = await session.wait(readRecords(transaction, known))
        transaction.aside.add({ at: Date.now(), reasons: faults.map(String), head, log, chunks })
      }
      const written = withEntry(stored, { seq: 0, size: 0, writer, upTo }, contents)
      next = await session.wait(writeSnapshot(transaction, written, version))
      await session.wait(transaction.commit())
    } else {
      const changes = changesBetween(stored.contents, contents)
      const entry =
        changes.length && (await session.wait(append(entryOf(changes, { upTo }), transaction)))
      next = entry ? withEntry(stored, entry, contents) : { ...stored, contents }
    }
    onWrite()
    accept(next, upTo)
    for (const cause of faults) {
      onError(Error(`Data in "${name}" was set aside: ${String(cause)}`, { cause }))
    }
  }

  // The usual write reads nothing. Its key tells whether another tab has written since the last read.
  const write = async (): Promise<void> => {
    const { stored } = exchange
    if (parts.session && isFill(stored, replica.contents)) return read(true)
    const upTo = backlog.take()
    const contents = finish(replica.contents, stored)
    const changes = parts.session ? changesBetween(stored.contents, contents) : []
    if (!changes.length) return accept({ ...stored, contents }, upTo)
    const entry = await session.wait(append(entryOf(changes, { upTo, follows: stored.seq })))
    if (entry.seq !== stored.seq + 1) return read(true)
    onWrite()
    accept(withEntry(stored, entry, contents), upTo)
  }

  const writeBlindly = (): Draft[] =>
    (knowsEpoch ? backlog.writes(exchange.stored.contents) : []).map(([before, after, upTo]) => {
      const draftOf = (state: S): Draft => {
        const patches = changesBetween(before, { ...after, state })
        const entry = entryOf(patches, { upTo, leaves: true })
        // The draft has another way in, if this one fails.
        if (session.isOpen()) new Promise((resolve) => resolve(append(entry))).catch(onError)
        return { ...entry, patches, slots: [] }
      }
      try {
        return draftOf(after.state)
      } catch (error) {
        // The state cannot be stored, but the edits can.
        onError(error)
        return draftOf(before.state)
      }
    })

  const exchange: Exchange<S> = {
    stored: blank(blankHead(), replica.contents.state),
    knowsEpoch: () => knowsEpoch,
    read,
    write,
    writeBlindly,
    reset,
  }
  return exchange
}
