import { act, h, render } from '#driver'
import { legacy_createStore as createStore } from 'redux'
import { afterEach, beforeEach, describe, expect, vi } from 'vitest'
import * as preact from 'preact'

export { act, h, render }
export const isPreact = h === preact.h

/** The framework under test, with its hooks. */
export const framework = isPreact
  ? { ...preact, ...(await import('preact/hooks')) }
  : await import('react')

export const loadCompat = () =>
  isPreact ? import('@carafe/store-preact/compat') : import('@carafe/store-react/compat')
export const compat = await loadCompat()
export const original = await import('react-redux')

export const renderToString = isPreact
  ? (await import('preact-render-to-string')).renderToString
  : (await import('react-dom/server')).renderToString

/** Hydrates a container, and gives the function that unmounts it. */
export const hydrate = async (element, container) => {
  if (isPreact) {
    act(() => preact.hydrate(element, container))
    return () => act(() => preact.render(null, container))
  }
  const { hydrateRoot } = await import('react-dom/client')
  let root
  act(() => (root = hydrateRoot(container, element)))
  return () => act(() => root.unmount())
}

/** Takes what has been logged so far. Anything that a test leaves untaken fails it. */
export const takeLogs = (method) => console[method].mock.calls.splice(0)

export const failOnLogs = () => {
  beforeEach(() => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.spyOn(console, 'warn').mockImplementation(() => {})
  })
  afterEach(() => {
    const logs = [...takeLogs('error'), ...takeLogs('warn')]
    vi.restoreAllMocks()
    expect(logs).toEqual([])
  })
}

/** Runs a suite on the compat entry and, on React, on react-redux, which proves its expectations. */
export const describeBoth = (suite) =>
  describe.each([['compat', compat], ...(isPreact ? [] : [['react-redux', original]])])(
    '%s',
    (_, library) => {
      failOnLogs()
      suite(library)
    },
  )

/** A real Redux store whose one action merges a patch. `set` dispatches it and lets views settle. */
export const storeOf = (initial) => {
  const store = createStore((state = initial, { patch }) =>
    patch ? { ...state, ...patch } : state,
  )
  return Object.assign(store, { set: (patch) => act(() => store.dispatch(set(patch))) })
}
export const set = (patch) => ({ type: 'set', patch })

/** Renders below a Provider. `update` keeps that Provider. */
export const provide = ({ Provider }, store, element, props = {}) => {
  const view = render(h(Provider, { store, ...props }, element))
  return { ...view, update: (next) => view.update(h(Provider, { store, ...props }, next)) }
}

/** A component that shows its `text` prop and its children, and keeps the props of every render. */
export const createProbe = () => {
  const renders = []
  const Probe = (props) => {
    renders.push(props)
    return h('b', null, props.text, props.children)
  }
  return { Probe, renders }
}
