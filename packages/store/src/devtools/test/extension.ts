import jsan from 'jsan'
import { onTestFinished, vi } from 'vitest'
import type { Connection } from '../extension.ts'
import type { LiftedState } from '../history.ts'

interface Config {
  instanceId?: number
  maxAge: number
  serialize: { options: unknown }
}

/** What a developer sees of one store, and the buttons. */
interface Monitor {
  config: Config
  listeners: Set<(message: unknown) => void>
  /** The messages that the panel was asked to show. */
  complaints: string[]
  /** The row that is marked as the current one. */
  position: () => number
  /** Opens a new panel, which knows no rows. */
  reopen: () => void
  log: () => [type: string, state: unknown][]
  post: (message: unknown) => void
  press: (type: string, fields?: object) => void
  click: (index: number) => void
  slide: (index: number) => void
  pause: (status: boolean) => void
  exportFile: () => unknown
}

/**
 * Installs a model of the extension for one test, and gives its instances. Like the real one, it
 * holds only serialised copies, numbers its rows itself, and drops what it is sent while paused.
 */
export const installExtension = (): Monitor[] => {
  const instances: Monitor[] = []
  const receivers: ((lifted: LiftedState) => void)[] = []
  const connect = (config: Config): Connection => {
    config.instanceId = instances.length
    const copy = (value: unknown): unknown =>
      jsan.parse(jsan.stringify(value, undefined, undefined, config.serialize.options))
    const listeners: Monitor['listeners'] = new Set()
    let rows: { id: number; type: string; state: unknown }[] = []
    let nextId = 1
    let position = 0
    let paused = false
    const complaints: string[] = []

    const post: Monitor['post'] = (message) => listeners.forEach((listener) => listener(message))
    const press: Monitor['press'] = (type, fields) =>
      post({ type: 'DISPATCH', payload: { type, ...fields } })
    instances.push({
      config,
      listeners,
      complaints,
      position: () => position,
      reopen: () => {
        rows = []
        nextId = 0
        post({ type: 'START' })
      },
      post,
      press,
      log: () => rows.map(({ type, state }) => [type, state]),
      click: (index) => press('JUMP_TO_ACTION', { actionId: rows[(position = index)]!.id }),
      slide: (index) => press('JUMP_TO_STATE', { index: (position = index) }),
      pause: (status) => press('PAUSE_RECORDING', { status: (paused = status) }),
      exportFile: () =>
        copy({
          actionsById: Object.fromEntries(rows.map(({ id, type }) => [id, { action: { type } }])),
          computedStates: rows.map(({ state }) => ({ state })),
          stagedActionIds: rows.map(({ id }) => id),
          currentStateIndex: rows.length - 1,
        }),
    })

    const replaceRows = (lifted: LiftedState): void => {
      nextId = lifted.nextActionId
      position = lifted.currentStateIndex
      rows = lifted.stagedActionIds.map((id, index) => ({
        id,
        type: lifted.actionsById[id]!.action.type,
        state: lifted.computedStates[index]!.state,
      }))
    }

    receivers.push((lifted) => replaceRows(copy(lifted) as LiftedState))

    return {
      error: (message) => complaints.push(message),
      init: (state) => {
        rows = [{ id: 0, type: '@@INIT', state: copy(state) }]
        nextId = 1
        position = 0
      },
      send: (action: { type: string } | null, payload: unknown) => {
        if (paused) return
        const state = copy(payload)
        if (!action) return replaceRows(state as LiftedState)
        const wasLast = position === rows.length - 1
        rows.push({ id: nextId++, type: action.type, state })
        while (rows.length > config.maxAge) rows[0]!.state = rows.splice(1, 1)[0]!.state
        if (wasLast) position = rows.length - 1
      },
      subscribe: (listener) => {
        listeners.add(listener)
        return () => listeners.delete(listener)
      },
      unsubscribe: () => listeners.clear(),
    }
  }
  const send = (_: null, lifted: LiftedState, { instanceId }: Config): void =>
    receivers[instanceId!]!(lifted)
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect, send })
  onTestFinished(() => void vi.unstubAllGlobals())
  return instances
}
