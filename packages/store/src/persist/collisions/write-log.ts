import type { IO, Reducer } from '../../core/types.ts'

/** For how many milliseconds of idle time, at least, a write is remembered. */
export const WRITE_MEMORY = 1000

interface Write<S> {
  /** The fingerprints of its text, and of the text that this tab thought it was replacing. */
  text: string
  base: string
  /** The updates that led from the one to the other. Absent if some were not kept. */
  reducers: Reducer<S>[] | undefined
  /** Whether its base is another tab's text, read before the event for that text has come. */
  awaitsEvent: boolean
  /** Whether its base is the text of the first read, whose event may or may not be on its way. */
  isOnFirstRead: boolean
  /** False if replaying the writes from this one on might repeat an update, or leave one out. */
  canStartReplay: boolean
  /** Its base moves on to each text that it turns out to have written over. These came before. */
  earlierBases: string[]
  isOld: boolean
}

/** How things stand after this tab has written over a text that it had not seen. */
interface Miss {
  /** Whether the logged updates are all that the missed text lacks, with none of them in it. */
  canReplay: boolean
}

/** This tab's writes of the last moments, oldest first. */
export interface WriteLog<S> {
  /** Notes the text that the first read found. As a rule no event will come for it. */
  open(text: string | undefined): void
  record(text: string, base: string | undefined, reducers: Reducer<S>[] | undefined): void
  /** Whether the key's text is this tab's last write. */
  isOwn(current: string | undefined): boolean
  /** Tells whether one of ours landed on another tab's write, of `text` over `replaced`, unseen. */
  missed(text: string, replaced: string | undefined, current: string | undefined): Miss | undefined
  /** Hands over the updates since the last miss. The next write is the one that merges them. */
  takeUpdates: IO<Reducer<S>[]>
  /** Whether one of ours builds on a text whose event may be yet to come. */
  mayBeAhead: IO<boolean>
  /** Notes that another tab is merging onto the text of a fingerprint, which may hold updates of ours. */
  rivalMerges(onto: string): void
  dropUpdates: IO<void>
  clear: IO<void>
}

/** Stands for a text, which may be megabytes long. */
export const fingerprint = (text: string | undefined): string => {
  if (text === undefined) return ''
  let hash = 0
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 16777619)
  }
  return `${text.length}:${hash}`
}

/** Starts with no writes. */
export const createWriteLog = <S>(): WriteLog<S> => {
  let writes: Write<S>[] = []
  /** The text of our last write, while the key holds it, and that of the last write or event. */
  let last: string | undefined
  let heard: string | undefined
  /** The text of the first read, until a write or an event. */
  let firstRead: string | undefined
  let isMerging = false
  let timer: ReturnType<typeof setTimeout> | undefined

  // In two rounds, since after a long task a timer may fire before the events that were held up.
  const age = (): void => {
    writes = writes.filter(({ isOld }) => !isOld)
    for (const write of writes) write.isOld = true
    timer = writes.length ? setTimeout(age, WRITE_MEMORY) : undefined
  }

  const record: WriteLog<S>['record'] = (text, base, reducers) => {
    const previous = writes[writes.length - 1]
    writes.push({
      text: fingerprint(text),
      base: previous && base === last ? previous.text : fingerprint(base),
      reducers,
      awaitsEvent: base !== last && base !== heard,
      isOnFirstRead: base !== undefined && base === firstRead,
      canStartReplay: !isMerging,
      earlierBases: [],
      isOld: false,
    })
    last = heard = text
    firstRead = undefined
    isMerging = false
    timer ??= setTimeout(age, WRITE_MEMORY)
  }

  /** Events come in the order of the writes. Forgets those of ours that went before this one. */
  const forgetEarlier = (before: string, theirs: string): void => {
    // Texts recur, as when a switch is flipped, so look no further than the events can have come.
    const limit = writes.findIndex(({ awaitsEvent }) => awaitsEvent)
    const reached = limit < 0 ? writes : writes.slice(0, limit)
    const next = writes[limit]
    if (next?.base === theirs) {
      next.awaitsEvent = false
      writes.splice(0, limit)
    } else if (writes[0]?.base !== before) {
      writes.splice(0, reached.findIndex(({ text }) => text === before) + 1)
    }
  }

  const isOwn: WriteLog<S>['isOwn'] = (current) => current !== undefined && current === last

  const mayBeAhead = (): boolean => writes.some((write) => write.awaitsEvent || write.isOnFirstRead)

  const missed: WriteLog<S>['missed'] = (text, replaced, current) => {
    const isOwnCurrent = isOwn(current)
    if (!isOwnCurrent) last = undefined
    heard = text
    firstRead = undefined
    if (!writes.length) return undefined
    const [before, theirs] = [fingerprint(replaced), fingerprint(text)]
    const isAfterAll = text === current || before === writes[writes.length - 1]!.text
    if (isAfterAll && !isOwnCurrent) writes = []
    const isUnderOurs = isOwnCurrent && text !== current && !mayBeAhead()
    forgetEarlier(before, theirs)
    const first = writes[0]
    if (!first) return undefined
    if (first.base !== before) {
      // In Firefox an event names the text that its writer saw, which may be older than our base.
      if (!isUnderOurs && !first.earlierBases.includes(before)) return undefined
      first.canStartReplay = false
    }
    // If the other tab wrote again before our write landed, that is on top of this text.
    first.base = theirs
    first.awaitsEvent = false
    const isUnbroken = writes.every(
      ({ base, reducers }, at) => reducers && (!at || base === writes[at - 1]!.text),
    )
    // Where our writes came full circle, there is no telling whether theirs came before or after.
    if (!first.earlierBases.length && writes.some((write) => write.text === before))
      first.canStartReplay = false
    first.earlierBases.push(before)
    return { canReplay: isOwnCurrent && isUnbroken && first.canStartReplay }
  }

  const dropUpdates = (): void => {
    for (const write of writes) write.reducers = []
  }

  return {
    open: (text) => void (heard = firstRead = text),
    record,
    isOwn,
    missed,
    takeUpdates: () => {
      const updates = writes.flatMap(({ reducers }) => reducers ?? [])
      dropUpdates()
      for (const write of writes.slice(1)) write.canStartReplay = false
      isMerging = true
      return updates
    },
    mayBeAhead,
    rivalMerges: (onto) => {
      for (const write of writes) {
        const { earlierBases } = write
        if (earlierBases.length && !earlierBases.includes(onto)) write.canStartReplay = false
      }
    },
    dropUpdates,
    clear: () => {
      clearTimeout(timer)
      writes = []
      timer = last = heard = firstRead = undefined
    },
  }
}
