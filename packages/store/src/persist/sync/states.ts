import type { PersistStatus } from '../../saving/types.ts'

/**
 * Every state of a link, and every way from one to another. A link is in one state of each group
 * at a time, and starts in the first. An event moves each group whose current state lists it, and leaves the others alone.
 */
const TRANSITIONS = {
  life: {
    /** The first read has not been answered, so nothing may be written. */
    loading: { loaded: 'open', clearAsked: 'open', detached: 'abandoned' },
    /** It follows the store and the key. */
    open: { detached: 'closed' },
    /** It follows nothing, but may have a last write to make. */
    closed: {},
    /** The saved state never reached the store, so the store's is no successor of it. */
    abandoned: {},
  },
  /** The loop that makes the requests to the storage, one at a time. */
  loop: {
    idle: { started: 'busy' },
    busy: { finished: 'idle' },
  },
  read: {
    due: { reading: 'running', clearing: 'none', gaveUp: 'none' },
    none: { notified: 'due', reading: 'running' },
    running: { notified: 'due', answered: 'none', readFailed: 'owed', gaveUp: 'none' },
    /** It failed, and is tried again before the next write. */
    owed: { notified: 'due', reading: 'running', clearing: 'none', gaveUp: 'none' },
  },
  write: {
    none: { wanted: 'due', loaded: 'due' },
    due: { writing: 'none', retryAsked: 'retry', retryRefused: 'none', gaveUp: 'none' },
    /** Due because `onError` asked for it. It cannot ask again if this fails too. */
    retry: { writing: 'none', gaveUp: 'none' },
  },
  /** While there is one, whatever the key holds is the old user's, and is not loaded. */
  clear: {
    none: { clearAsked: 'due' },
    due: { clearing: 'running' },
    running: { clearAsked: 'due', cleared: 'none', clearRefused: 'owed' },
    /** The storage refused it. It is tried again in the place of the next read or write. */
    owed: { clearAsked: 'due', clearing: 'running', ended: 'none' },
  },
  /** How the last request went. */
  health: {
    good: { failed: 'bad', readFailed: 'bad' },
    bad: { saved: 'good' },
  },
  /** The updates that `onError` makes for a failed write start no write, or that would be a loop. */
  report: {
    none: { failed: 'running' },
    running: { reported: 'echoing' },
    /** `onError` has returned, and its updates have yet to be heard. */
    echoing: { caughtUp: 'none', failed: 'running' },
  },
} as const

type Transitions = typeof TRANSITIONS
type Group = keyof Transitions
type KeysOfEach<T> = T extends unknown ? keyof T : never
type LinkEvent = { [G in Group]: KeysOfEach<Transitions[G][keyof Transitions[G]]> }[Group]
type Current = { -readonly [G in Group]: keyof Transitions[G] }

/** Where a link stands, and the only way to move it. */
export type LinkState = Readonly<Current> & { on(event: LinkEvent): void }

/** The state of a link that is about to make its first read. */
export const createLinkState = (): LinkState => {
  const groups = Object.entries<Record<string, Record<string, string>>>(TRANSITIONS)
  const current: Record<string, string> = {}
  for (const [group, states] of groups) current[group] = Object.keys(states)[0]!
  const on = (event: LinkEvent): void => {
    for (const [group, states] of groups) {
      current[group] = states[current[group]!]![event] ?? current[group]!
    }
  }
  return Object.assign(current as Current, { on })
}

/** Whether the link still follows the store and the key. */
export const isAttached = ({ life }: LinkState): boolean => life === 'loading' || life === 'open'

/** Whether there is a request to make. */
export const hasWork = ({ read, write, clear }: LinkState): boolean =>
  read === 'due' || write !== 'none' || clear === 'due'

/** How all of that looks to the app. */
export const statusOf = (now: LinkState, isUnsaved: boolean): PersistStatus => {
  if (now.life !== 'open') return now.life === 'loading' ? 'loading' : 'stopped'
  if (!isUnsaved) return 'saved'
  return now.health === 'bad' ? 'failed' : 'saving'
}
