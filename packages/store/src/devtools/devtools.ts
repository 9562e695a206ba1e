import { assertStore, ensure } from '../core/assert.ts'
import { runtime } from '../core/runtime.ts'
import { isTimeTravel, travel } from '../core/time-travel.ts'
import { followCommits, observablePath, type PartCommit } from '../derived/part-commits.ts'
import type { IO, Store, Unsubscribe } from '../core/types.ts'
import { commandOf, connect, type Command, type Connection } from './extension.ts'
import { append, fromLifted, startHistory, toLifted, UNNAMED, type Imported } from './history.ts'

/** How a store appears in Redux DevTools. */
export interface DevToolsOptions {
  /** The store's name in the list of instances. */
  name?: string | undefined
  /** How many entries are kept, the first state included. 50 by default, and at least 2. */
  maxAge?: number | undefined
}

/** A debugger never makes `apply` fail, whatever the extension makes of a state. */
const attempt = (effect: IO<void>): void => {
  try {
    effect()
  } catch (error) {
    console.error(error)
  }
}

const attach = <S>(store: Store<S>, connection: Connection, maxAge: number): Unsubscribe => {
  const path = observablePath(store)
  const isPart = path.parts.length > 0
  const first = store.read()
  let history = startHistory(first)
  let paused = false
  /** An import that the monitor has yet to get. Until then, its rows are those of `history`. */
  let unsent: Imported<S> | undefined

  const restart = (state: S): void => {
    history = startHistory(state)
    unsent = undefined
    // The extension stays paused through `init`, but its button would no longer say so.
    attempt(() => (paused ? connection.init(state, { isPaused: true }) : connection.init(state)))
  }

  const sendImported = (): void => {
    const imported = unsent
    // While paused, the extension drops whatever it is sent.
    if (!imported || paused) return
    unsent = undefined
    attempt(() => {
      connection.send(null, toLifted(imported.history, imported.index))
      history = imported.history
    })
  }

  const record = ({ cause: { reducer }, after, isChange }: PartCommit<S>): void => {
    // A part hears of every update of the whole, and most are none of its business.
    if (paused || isTimeTravel(reducer) || (isPart && !isChange())) return
    const type = reducer.name || UNNAMED
    attempt(() => {
      connection.send({ type }, after.value)
      append(history, type, after.value, maxAge)
    })
  }

  const obey = ({ type, index, actionId, status, nextLiftedState }: Command): void => {
    switch (type) {
      case 'JUMP_TO_STATE':
      case 'JUMP_TO_ACTION': {
        const byIndex = type === 'JUMP_TO_STATE' && index !== undefined
        const entry = history.find(({ id }, at) => (byIndex ? at === index : id === actionId))
        return entry && travel(store, entry.state)
      }
      case 'COMMIT':
        return restart(store.read())
      case 'RESET':
      case 'ROLLBACK': {
        const state = type === 'RESET' ? first : history[0].state
        restart(state)
        return travel(store, state)
      }
      case 'PAUSE_RECORDING':
        if (typeof status === 'boolean') paused = status
        return sendImported()
      case 'IMPORT_STATE': {
        const imported = fromLifted<S>(nextLiftedState)
        if (!imported) return
        unsent = imported
        sendImported()
        return travel(store, imported.history[imported.index]!.state)
      }
    }
  }

  let attached = true
  restart(first)
  const stopObserving = followCommits(path, record).cancel
  const stopListening = connection.subscribe((message) => attached && obey(commandOf(message)))
  return () => {
    if (!attached) return
    attached = false
    history = startHistory(first)
    stopObserving()
    if (typeof stopListening === 'function') stopListening()
    connection.unsubscribe?.()
  }
}

/**
 * Shows a store, or a part of one, in the Redux DevTools extension, with time travel. Without the
 * extension it does nothing.
 *
 * @example
 * const detach = devtools(store, { name: 'cart' })()
 */
export const devtools = <S>(store: Store<S>, options?: DevToolsOptions): IO<Unsubscribe> => {
  assertStore(store, 'store')
  observablePath(store)
  ensure(options == null || typeof options === 'object', 'options', 'an object: { name, maxAge }')
  const { name, maxAge = 50 } = options ?? {}
  ensure(name === undefined || typeof name === 'string', 'name', 'a string')
  ensure(Number.isInteger(maxAge) && maxAge >= 2, 'maxAge', 'a whole number, at least 2')
  return () => {
    if (runtime.journal) throw Error('devtools cannot be attached inside a transaction')
    const connection = connect(name, maxAge)
    return connection ? attach(store, connection, maxAge) : () => {}
  }
}
