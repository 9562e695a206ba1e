import type { IO, Reducer } from '../core/types.ts'

/** For how many milliseconds of idle time, at least, a write is remembered. */
export const WRITE_MEMORY = 1000

interface Write<S> {
  /** The fingerprints of its text, and of the text that this tab thought it was replacing. */
  text: string
  base: string
  /** The updates that led from the one to the other. Absent if some were not kept. */
  reducers: Reducer<S>[] | undefined
  /** False if a merge has mixed earlier updates into the writes from this one on. */
  canStartReplay: boolean
  isOld: boolean
}

/** How things stand after this tab has written over a text that it had not seen. */
interface Miss {
  /** Whether the key still holds this tab's last write. */
  isOwnCurrent: boolean
  /** Whether the logged updates are all that the missed text lacks, with none of them in it. */
  canReplay: boolean
}

/** This tab's writes of the last moments, oldest first. */
export interface WriteLog<S> {
  record(text: string, base: string | undefined, reducers: Reducer<S>[] | undefined): void
  /** Tells whether another tab's write, of `text` over `replaced`, was built on the same text as one of ours. */
  missed(text: string, replaced: string | undefined, current: string | undefined): Miss | undefined
  /** Hands over the updates since the last miss. The next write is the one that merges them. */
  takeUpdates: IO<Reducer<S>[]>
  dropUpdates: IO<void>
  clear: IO<void>
}

/** Stands for a text, which may be megabytes long. */
const fingerprint = (text: string | undefined): string => {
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
  let last: string | undefined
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
      canStartReplay: !isMerging,
      isOld: false,
    })
    last = text
    isMerging = false
    timer ??= setTimeout(age, WRITE_MEMORY)
  }

  const missed: WriteLog<S>['missed'] = (text, replaced, current) => {
    if (!writes.length) return undefined
    // Events come in the order of the writes, so ours up to the one that was replaced are in the past.
    const before = fingerprint(replaced)
    const index = writes.findIndex(({ base }) => base === before)
    writes.splice(0, index < 0 ? writes.findIndex((write) => write.text === before) + 1 : index)
    const isOwnCurrent = current === last
    const theirs = fingerprint(text)
    const first = writes[0]
    if (index < 0 || !first || (text === current && !isOwnCurrent)) return undefined
    // We read it after all, and wrote on top of it.
    if (writes.some(({ base }, at) => base === theirs && base !== writes[at - 1]?.text)) {
      return undefined
    }
    // If the other tab wrote again before our write landed, that is on top of this text.
    first.base = theirs
    const isUnbroken = writes.every(
      ({ base, reducers }, at) => reducers && (!at || base === writes[at - 1]!.text),
    )
    return { isOwnCurrent, canReplay: isOwnCurrent && isUnbroken && first.canStartReplay }
  }

  const dropUpdates = (): void => {
    for (const write of writes) write.reducers = []
  }

  return {
    record,
    missed,
    takeUpdates: () => {
      const updates = writes.flatMap(({ reducers }) => reducers ?? [])
      dropUpdates()
      for (const write of writes.slice(1)) write.canStartReplay = false
      isMerging = true
      return updates
    },
    dropUpdates,
    clear: () => {
      clearTimeout(timer)
      writes = []
      timer = last = undefined
    },
  }
}
