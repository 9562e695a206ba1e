import {
  App,
  coreReducers,
  exportStateMiddleware,
  getActiveInstance,
  LIFTED_ACTION,
} from '@redux-devtools/app'
import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { applyMiddleware, combineReducers, legacy_createStore } from 'redux'

let root

/** Shows a fresh monitor, and gives its store. `onButton` hears what it wants the page to do. */
export const showPanel = (onButton) => {
  const relay = (store) => (next) => (action) => {
    next(action)
    if (action.type === LIFTED_ACTION)
      onButton(action, getActiveInstance(store.getState().instances))
  }
  const store = legacy_createStore(
    combineReducers(coreReducers),
    applyMiddleware(exportStateMiddleware, relay),
  )
  root?.unmount()
  root = createRoot(document.getElementById('panel'))
  root.render(h(Provider, { store }, h(App)))
  return store
}
