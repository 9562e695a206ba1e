import type { LiftedState } from './history.ts'

/** What the Redux DevTools extension's `connect` returns. */
export interface Connection {
  init: (state: unknown, lifted?: { isPaused: boolean }) => void
  send: ((action: { type: string }, state: unknown) => void) &
    ((action: null, history: LiftedState) => void)
  subscribe: (listener: (message: unknown) => void) => unknown
  unsubscribe?: () => void
}

/** A press of one of the monitor's buttons. It comes from outside, so no field is trusted. */
export type Command = Partial<
  Record<'type' | 'index' | 'actionId' | 'status' | 'nextLiftedState', unknown>
>

type Host = { __REDUX_DEVTOOLS_EXTENSION__?: { connect?: (config: object) => Connection } }

/**
 * Has the extension show these kinds as they are, where JSON would not. References are off because
 * it cannot follow one into or out of a Map.
 */
const RICH_VALUES = {
  date: true,
  error: true,
  function: true,
  infinity: true,
  map: true,
  nan: true,
  regex: true,
  set: true,
  symbol: true,
  undefined: true,
  refs: false,
}

/** The extension's serializer throws on a bigint. */
const showBigInt = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? `${value}n` : value

/** Opens one instance in the extension, if it is installed. */
export const connect = (name: string | undefined, maxAge: number): Connection | undefined =>
  ((globalThis.window ?? globalThis) as Host).__REDUX_DEVTOOLS_EXTENSION__?.connect?.({
    name,
    maxAge,
    serialize: { options: RICH_VALUES, replacer: showBigInt },
    // The buttons that are left out are hidden: they need actions that are data.
    features: { pause: true, jump: true, export: true, import: 'custom' },
  })

/** The command in a message, if it holds one. */
export const commandOf = (message: unknown): Command => {
  const { type, payload } = Object(message) as { type?: unknown; payload?: unknown }
  return type === 'DISPATCH' ? (Object(payload) as Command) : {}
}
