import { applyPatches } from '../../patch/apply.ts'
import { diff } from '../../patch/diff.ts'
import type { Patch } from '../../patch/types.ts'
import type { Contents, LogEntry, Head, Edits, Writers } from './layout.ts'
import { createPacker, unpack } from './pack.ts'

/** What a record costs to read, besides its values. */
const ENTRY_SIZE = 200
const PATCH_SIZE = 30

/** A duplicate follows its original at once, so only recent writers need to be known. */
const MAX_WRITERS = 100

/** What a database held when a tab last read or wrote it: its snapshot, and the log up to `seq`. */
export interface Stored<S> extends Pick<Head, 'seq' | 'logged' | 'writers'> {
  head: Head
  contents: Contents<S>
}

/** What a read has found wrong. A new snapshot puts it right. */
export interface Findings {
  /** Why data could not be used. With any, the records are copied to `aside` first. */
  faults: unknown[]
  needsSnapshot: boolean
}

const isOfState = ({ path }: Patch): boolean => path[0] === 'state'

/** The patches between two contents, as the log needs them. */
export const changesBetween = <S>(before: Contents<S>, after: Contents<S>): Patch[] =>
  diff(before, after).map((patch) => {
    // The log is never played backwards.
    if ('before' in patch) patch.before = null
    // An edit goes last, whatever other tabs have added meanwhile.
    if (patch.op === 'add' && !isOfState(patch)) delete patch.behind
    return patch
  })

/** The stored form of patches. It throws for a value that cannot be stored. */
export const packPatches = (changes: Patch[]): Pick<LogEntry, 'patches' | 'slots' | 'size'> => {
  const packer = createPacker()
  const patches = changes.map((change) => {
    const patch = { ...change }
    if ('after' in patch) packer.pack(patch, 'after', patch.path)
    return patch
  })
  return {
    patches,
    slots: packer.slots,
    size: ENTRY_SIZE + PATCH_SIZE * patches.length + packer.size,
  }
}

/** The queue without that writer's claim. */
export const released = <Q extends Edits>(queue: Q, writer: string): Q =>
  queue.claim && queue.claim.writer === writer ? { ...queue, claim: undefined } : queue

/** The number of a writer's last update that is stored. */
export const storedUpTo = (writers: Writers, writer: string): number =>
  writers.find(([name]) => name === writer)?.[1] ?? 0

/** What is stored once an entry has led to these contents. */
export const withEntry = <S>(
  { head, logged, writers }: Stored<S>,
  { seq, size, writer, upTo }: Pick<LogEntry, 'seq' | 'size' | 'writer' | 'upTo'>,
  contents: Contents<S>,
): Stored<S> => ({
  head,
  seq,
  contents,
  logged: logged + size,
  writers: upTo
    ? [[writer, upTo], ...writers.filter(([name], at) => name !== writer && at < MAX_WRITERS)]
    : writers,
})

/**
 * Plays entries on what is stored. Every tab comes to the same verdict on each, since it depends on
 * the log alone. `version` is that of the stored state.
 */
export const playLog = <S>(
  start: Stored<S>,
  entries: LogEntry[],
  version: number,
  findings: Findings,
): Stored<S> =>
  entries.reduce((earlier, entry) => {
    const { seq, follows = seq - 1, upTo, writer, epoch, patches, size } = entry
    // A leaving page may not know yet that its claim was stored, so no patch could take it back.
    const stored = entry.leaves
      ? { ...earlier, contents: released(earlier.contents, writer) }
      : earlier
    try {
      if (typeof epoch !== 'string' || !Number.isFinite(seq + size)) {
        throw Error('A log entry is damaged')
      }
      // What was written before a clear must not stay in the database.
      if (epoch !== stored.head.epoch) findings.needsSnapshot = true
      else if (follows === seq - 1 && !(upTo && upTo <= storedUpTo(stored.writers, writer))) {
        unpack(entry.slots)
        // Edits say for themselves which version they are for.
        const usable = patches.filter((patch) => entry.version === version || !isOfState(patch))
        if (usable.length < patches.length) {
          findings.faults.push(Error(`A tab of version ${entry.version} has written too late`))
        }
        return withEntry(stored, entry, applyPatches<Contents<S>>(usable)(stored.contents))
      }
    } catch (error) {
      findings.faults.push(error)
    }
    return { ...stored, seq }
  }, start)
