/**
 * The stretch of a key's life that a text belongs to. A clear begins a new one, and every later
 * text names it. So a tab learns of a clear from any of them, and can tell a late write from before.
 */
export interface Epoch {
  /** When it began, by the clock of the tab that began it, and always after the epoch before. */
  since: number
  /** False for the time before any clear. */
  isCleared: boolean
}

/** The epoch that an envelope names. Earlier releases name none, and drop the one that they read. */
export const epochOf = ({ cleared, started }: Record<string, unknown>): Epoch | undefined => {
  const since = cleared ?? started
  if (!Number.isSafeInteger(since)) return undefined
  return { since: since as number, isCleared: since === cleared }
}

/** The fields of an envelope that name an epoch. */
export const epochFields = (epoch: Epoch | undefined): object | undefined =>
  epoch && (epoch.isCleared ? { cleared: epoch.since } : { started: epoch.since })

/** The epoch of a text that names none: as of now, and after any clear that came before it. */
export const startedEpoch = (earlier: Epoch | undefined): Epoch => ({
  since: Math.max(Date.now(), earlier?.isCleared ? earlier.since + 1 : (earlier?.since ?? 0)),
  isCleared: false,
})

/** The epoch of a clear that was asked for at a time. It follows the others even if a clock is wrong. */
export const clearedEpoch = (time: number, ...earlier: (Epoch | undefined)[]): Epoch => ({
  since: Math.max(time, ...earlier.map((epoch) => (epoch ? epoch.since + 1 : 0))),
  isCleared: true,
})

/** Whether a text of their epoch tells of a clear that a tab in mine has not been through. */
export const isNewClear = (theirs: Epoch | undefined, mine: Epoch | undefined): boolean =>
  !!theirs?.isCleared && !(mine?.isCleared && theirs.since <= mine.since)

/** Whether a text of their epoch was written by a tab that had not heard of the clear that began mine. */
export const isFromBeforeClear = (theirs: Epoch | undefined, mine: Epoch | undefined): boolean =>
  !!theirs &&
  !!mine?.isCleared &&
  // A tab that started in the very millisecond of the clear, and does not name it, has not heard of it.
  (theirs.isCleared ? theirs.since < mine.since : theirs.since <= mine.since)

/**
 * Whether a clear that a read has found came after a given time. Within the same millisecond, or by a
 * clock that is ahead, only a notification during the read shows that.
 */
export const isClearSince = (
  epoch: Epoch | undefined,
  time: number,
  wasNotified: boolean,
): boolean =>
  !!epoch?.isCleared &&
  (wasNotified ? epoch.since >= time : epoch.since > time && epoch.since <= Date.now())
