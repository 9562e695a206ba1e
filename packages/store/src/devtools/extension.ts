import { toLifted, type History, type LiftedState } from './history.ts'
import { toPicture } from './picture.ts'

/** What the Redux DevTools extension's `connect` returns. */
export interface Connection {
  init: (state: unknown, lifted?: { isPaused: boolean }) => void
  send: ((action: { type: string }, state: unknown) => void) &
    ((action: null, history: LiftedState) => void)
  subscribe: (listener: (message: unknown) => void) => unknown
  unsubscribe?: () => void
  error?: (message: string) => void
}

interface Extension {
  connect?: (config: object) => Connection
  send?: (action: null, history: LiftedState, config: object) => void
}

/** A message from the extension, or a press of one of the monitor's buttons. No field is trusted. */
export type Command = Partial<
  Record<'type' | 'index' | 'actionId' | 'status' | 'nextLiftedState', unknown>
>

/** One instance in the extension. A method that is given a state throws if it cannot be shown. */
export interface Monitor {
  /** Empties the log. This alone tells a panel the instance's name and buttons. */
  begin: (state: unknown, isPaused: boolean) => void
  add: (type: string, state: unknown) => void
  /** Replaces the log, and marks the row that the store is at. */
  replace: (history: History<unknown>, index: number, isPaused: boolean) => void
  /** Shows a message in the panel. */
  complain: (message: string) => void
  /** Gives the function that disconnects. */
  listen: (obey: (command: Command) => void) => () => void
}

/** Has the extension show these kinds as they are, where JSON would not. A picture needs no references. */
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

/**
 * The buttons that are left out are hidden: they need actions that are data. So does Skip, but without
 * it the monitor hides each row's Jump too.
 */
const FEATURES = { pause: true, jump: true, skip: true, export: true, import: 'custom' }

/** Most buttons come wrapped in a DISPATCH. Of other messages, only the type matters. */
const commandOf = (message: unknown): Command => {
  const { type, payload } = Object(message) as { type?: unknown; payload?: unknown }
  if (type === 'DISPATCH') return Object(payload) as Command
  return type === 'START' || type === 'UPDATE' || type === 'ACTION' ? { type } : {}
}

/** Opens one instance in the extension, if it is installed. */
export const connect = (name: string | undefined, maxAge: number): Monitor | undefined => {
  const host = (globalThis.window ?? globalThis) as { __REDUX_DEVTOOLS_EXTENSION__?: Extension }
  const extension = host.__REDUX_DEVTOOLS_EXTENSION__
  const config = { name, maxAge, serialize: { options: RICH_VALUES }, features: FEATURES }
  const connection = extension?.connect?.(config)
  if (!extension || !connection) return

  return {
    // The extension stays paused through `init`, but its button would no longer say so.
    begin: (state, isPaused) => connection.init(toPicture(state), { isPaused }),
    add: (type, state) => connection.send({ type }, toPicture(state)),
    replace: (history, index, isPaused) => {
      const lifted = toLifted(history, index, isPaused)
      // A connection drops a history while it is paused, and throws on one if the options page has a
      // filter. The extension's own `send` does neither, and finds the id that `connect` left in `config`.
      if (extension.send && 'instanceId' in config) extension.send(null, lifted, config)
      else connection.send(null, lifted)
    },
    complain: (message) => connection.error?.(message),
    listen: (obey) => {
      const stop = connection.subscribe((message) => obey(commandOf(message)))
      return () => {
        if (typeof stop === 'function') stop()
        connection.unsubscribe?.()
      }
    },
  }
}
