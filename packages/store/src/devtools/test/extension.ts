import jsan from 'jsan'
import { onTestFinished, vi } from 'vitest'
import type { Connection } from '../extension.ts'
import type { LiftedState } from '../history.ts'

interface Config {
  maxAge: number
  serialize: { replacer: unknown; options: unknown }
}

/** What a developer sees of one store, and the buttons. */
interface Monitor {
  config: Config
  listeners: Set<(message: unknown) => void>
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
  const connect = (config: Config): Connection => {
    const { replacer, options } = config.serialize
    const copy = (value: unknown): unknown =>
      jsan.parse(jsan.stringify(value, replacer, undefined, options))
    const listeners: Monitor['listeners'] = new Set()
    let rows: { id: number; type: string; state: unknown }[] = []
    let nextId = 1
    let paused = false

    const post: Monitor['post'] = (message) => listeners.forEach((listener) => listener(message))
    const press: Monitor['press'] = (type, fields) =>
      post({ type: 'DISPATCH', payload: { type, ...fields } })
    instances.push({
      config,
      listeners,
      post,
      press,
      log: () => rows.map(({ type, state }) => [type, state]),
      click: (index) => press('JUMP_TO_ACTION', { actionId: rows[index]!.id }),
      slide: (index) => press('JUMP_TO_STATE', { index }),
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
      rows = lifted.stagedActionIds.map((id, index) => ({
        id,
        type: lifted.actionsById[id]!.action.type,
        state: lifted.computedStates[index]!.state,
      }))
    }

    return {
      init: (state) => {
        rows = [{ id: 0, type: '@@INIT', state: copy(state) }]
        nextId = 1
      },
      send: (action: { type: string } | null, payload: unknown) => {
        if (paused) return
        const state = copy(payload)
        if (!action) return replaceRows(state as LiftedState)
        rows.push({ id: nextId++, type: action.type, state })
        while (rows.length > config.maxAge) rows[0]!.state = rows.splice(1, 1)[0]!.state
      },
      subscribe: (listener) => {
        listeners.add(listener)
        return () => listeners.delete(listener)
      },
      unsubscribe: () => listeners.clear(),
    }
  }
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect })
  onTestFinished(() => void vi.unstubAllGlobals())
  return instances
}
