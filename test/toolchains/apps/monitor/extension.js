/*
 * The parts of the Redux DevTools extension that are not on npm: the script that it puts in a page, and
 * its background worker. They follow the behaviour of extension/src in reduxjs/redux-devtools. The
 * serializer, the reducers and the whole panel are the real ones.
 */
import { instances, nonReduxDispatch, stringifyJSON, UPDATE_STATE } from '@redux-devtools/app'
import jsan from 'jsan'
import { combineReducers, legacy_createStore } from 'redux'
import { showPanel } from './panel.js'

const TAB = 1
const background = legacy_createStore(combineReducers({ instances }))
const listeners = new Map()
let panel

/** Messages between the parts arrive in order, in a later task. */
const later = (deliver) => setTimeout(deliver)

const fromPage = (message) =>
  later(() => {
    if (message.type === 'ERROR') return panel?.dispatch(message)
    const request = { ...message, instanceId: `${TAB}/${message.instanceId}` }
    for (const store of [background, panel])
      store?.dispatch({ type: UPDATE_STATE, id: TAB, request })
  })

const toPage = (message, onlyId) =>
  later(() => {
    for (const [id, all] of listeners)
      if (!onlyId || onlyId === id) all.forEach((listener) => listener(message))
  })

const fromPanel = (lifted, instanceId) => {
  const { message, action } = lifted
  const state = nonReduxDispatch(background, message, instanceId, action, lifted.state)
  background.dispatch(lifted)
  toPage(
    message === 'IMPORT'
      ? { type: 'DISPATCH', payload: { type: 'IMPORT_STATE', nextLiftedState: jsan.parse(state) } }
      : { type: message, payload: action, state },
    Number(instanceId.split('/')[1]),
  )
}

const historyMessage = ({ actionsById, computedStates, ...payload }, toText) => ({
  type: 'STATE',
  payload,
  actionsById: toText(actionsById),
  computedStates: toText(computedStates),
})

const textFor =
  ({ serialize }) =>
  (value) =>
    jsan.stringify(value, serialize.replacer, undefined, serialize.options)

const send = (action, state, config) => {
  const { instanceId, name, maxAge } = config
  const toText = textFor(config)
  const message = action
    ? { type: 'ACTION', action: toText({ action, timestamp: Date.now() }), payload: toText(state) }
    : historyMessage(state, toText)
  fromPage({ ...message, instanceId, name, maxAge })
}

const connect = (config) => {
  const instanceId = (config.instanceId = listeners.size + 1)
  let isPaused = false
  const followPause = ({ payload }) => {
    if (payload?.type !== 'PAUSE_RECORDING') return
    isPaused = payload.status
    fromPage({ type: 'LIFTED', liftedState: { isPaused }, instanceId })
  }
  listeners.set(instanceId, [followPause])
  return {
    init: (state, liftedState) => {
      const libConfig = { name: config.name, features: config.features, serialize: true }
      const payload = textFor(config)(state)
      fromPage({ type: 'INIT', payload, liftedState, libConfig, instanceId })
    },
    send: (action, state) => isPaused || send(action, state, config),
    subscribe: (listener) => void listeners.get(instanceId).push(listener),
    error: (payload) => fromPage({ type: 'ERROR', payload, instanceId }),
  }
}

window.__REDUX_DEVTOOLS_EXTENSION__ = { connect, send }

/** A new panel is sent the log of the store that spoke last, without its name. The page gets a START. */
window.openPanel = () =>
  later(() => {
    panel = showPanel(fromPanel)
    toPage({ type: 'START' })
    const { current, states } = background.getState().instances
    if (current === 'default') return
    const message = historyMessage(states[current], (value) => stringifyJSON(value, true))
    panel.dispatch({ type: UPDATE_STATE, id: TAB, request: { ...message, instanceId: current } })
  })
