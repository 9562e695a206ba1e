import { decodedAndMerged, migrated } from '../../saving/upgrade.ts'
import { deepEqual } from '../../values/deep-equal.ts'
import { blankHead, type Contents } from '../storage/layout.ts'
import { playLog, type Findings, type Stored } from '../storage/log.ts'
import { isHead, readSnapshot, type Records } from '../storage/records.ts'
import type { Settings } from './types.ts'

/** What a tab makes of the records that it has read. */
export interface Reading<S> extends Findings {
  stored: Stored<S>
  /** What this tab's updates are to be replayed on. It differs from the stored if a load changed it. */
  start: Contents<S>
}

/** What a tab brings to a read. */
export interface Knowledge<S> {
  /** What it last knew to be stored, if the read has left the snapshot out. */
  known: Stored<S> | undefined
  /** What it goes by so far, which stands in for what the database lacks. */
  own: Stored<S>
  /** Whether the state has yet to pass `decode` and `merge`. */
  isLoad: boolean
  /** What `adopt` gave. */
  adopted: S | undefined
}

/** Works out what a database holds. It writes nothing. */
export const interpret = <S>(
  [found, log, chunks]: Records,
  settings: Settings<S>,
  { known, own, isLoad, adopted }: Knowledge<S>,
): Reading<S> => {
  const { name, version } = settings
  const isSound = isHead(found)
  const head = isSound ? found : { ...blankHead(), epoch: own.head.epoch }
  const isCleared = isLoad && isSound && !head.id && !head.isNew
  const fallback = isCleared ? { ...own.contents, state: settings.defaults().value } : own.contents
  const from = head.version ?? version
  const findings: Findings = {
    faults: isSound ? [] : [Error('The head is damaged')],
    needsSnapshot: !head.id || from < version,
  }
  const [contents, hasState] = known
    ? [known.contents, true]
    : readSnapshot(head, chunks!, fallback, findings)
  const stored = playLog({ ...head, ...known, head, contents }, log, from, findings)

  let { state } = stored.contents
  try {
    if (head.isNew && adopted !== undefined) state = decodedAndMerged(adopted, settings)
    else if (hasState && (isLoad || from < version)) {
      state = decodedAndMerged(migrated(name, state, from, settings), settings)
    } else if (head.id && !hasState) state = fallback.state
  } catch (error) {
    findings.faults.push(error)
    state = fallback.state
  }
  findings.needsSnapshot ||= findings.faults.length > 0

  const start = Object.is(state, stored.contents.state)
    ? stored.contents
    : { ...stored.contents, state }
  // A schema's `parse` gives a copy, which is no reason to write.
  if (!findings.needsSnapshot && deepEqual(start, stored.contents)) stored.contents = start
  return { ...findings, stored, start }
}
