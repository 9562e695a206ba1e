import { isTimeTravel, travel } from '../core/time-travel.ts'
import type { Store, Unsubscribe } from '../core/types.ts'
import {
  followCommits,
  isChange,
  observablePath,
  type PartCommit,
} from '../derived/part-commits.ts'
import { attempt } from './attempt.ts'
import type { Command, Monitor } from './extension.ts'
import { append, fromLifted, startHistory, UNNAMED } from './history.ts'

const NEEDS_ACTIONS =
  'A Carafe store cannot skip, reorder, lock or dispatch: its updates are functions, not actions. Jump works.'

/** Keeps a monitor's log in step with a store, and obeys its buttons, until the result is called. */
export const startSession = <S>(store: Store<S>, monitor: Monitor, maxAge: number): Unsubscribe => {
  const path = observablePath(store)
  const isPart = path.parts.length > 0
  const first = store.read()
  let history = startHistory(first)
  /** The entry that the monitor marks as the current one. */
  let position = 0
  let paused = false

  const sendHistory = (): void => attempt(() => monitor.replace(history, position, paused))
  const sendBase = (): void => attempt(() => monitor.begin(history[0].state, paused))

  const restart = (state: S): void => {
    history = startHistory(state)
    position = 0
    sendBase()
  }

  const record = (commit: PartCommit<S>): void => {
    const { cause, after } = commit
    const { reducer } = cause
    // A part hears of every update of the whole, and most are none of its business.
    if (paused || isTimeTravel(reducer) || (isPart && !isChange(commit))) return
    const type = reducer.name || UNNAMED
    attempt(() => {
      const wasInThePast = position < history.length - 1
      monitor.add(type, after.value)
      append(history, type, after.value, maxAge)
      position = history.length - 1
      // The monitor would go on showing the entry that was jumped to, which the store has left.
      if (wasInThePast) sendHistory()
    })
  }

  const jump = (index: number): void => {
    if (index < 0) return
    position = index
    travel(store, history[index]!.state)
  }

  const load = (file: unknown): void => {
    let imported
    try {
      imported = fromLifted<S>(file)
    } catch (error) {
      return monitor.complain(`The file was not imported: ${(error as Error).message}.`)
    }
    history = imported.history
    position = imported.index
    sendHistory()
    jump(position)
  }

  const obey = ({ type, index, actionId, status, nextLiftedState }: Command): void => {
    switch (type) {
      // A panel that has just been opened has heard nothing of this store.
      case 'START':
      case 'UPDATE':
        sendBase()
        return sendHistory()
      case 'JUMP_TO_STATE':
      case 'JUMP_TO_ACTION': {
        const byIndex = type === 'JUMP_TO_STATE' && index !== undefined
        return jump(history.findIndex(({ id }, at) => (byIndex ? at === index : id === actionId)))
      }
      case 'COMMIT':
        return restart(store.read())
      case 'RESET':
      case 'ROLLBACK':
        restart(type === 'RESET' ? first : history[0].state)
        return jump(0)
      case 'PAUSE_RECORDING':
        if (typeof status === 'boolean') paused = status
        // A debugger with no `send` of its own has dropped any history that it was sent meanwhile.
        return paused ? undefined : sendHistory()
      case 'IMPORT_STATE':
        return load(nextLiftedState)
      case 'ACTION':
      case 'LOCK_CHANGES':
      case 'REORDER_ACTION':
      case 'SET_ACTIONS_ACTIVE':
      case 'TOGGLE_ACTION':
        return monitor.complain(NEEDS_ACTIONS)
    }
  }

  let attached = true
  sendBase()
  const stopObserving = followCommits(path, record).cancel
  const stopListening = monitor.listen((command) => attached && obey(command))
  return () => {
    if (!attached) return
    attached = false
    history = startHistory(first)
    stopObserving()
    stopListening()
  }
}
