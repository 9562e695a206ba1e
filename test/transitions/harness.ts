import * as React from 'react'
import { createRoot } from 'react-dom/client'
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest'
import { Concurrent, useSelector } from '@carafe/store-react/concurrent'

const { Component, createElement: h, memo, startTransition, Suspense } = React

export const act = (effect) => React.act(async () => void effect())
export const inTransition = (effect) => act(() => startTransition(effect))

export const increment = (count) => count + 1
export const double = (count) => count * 2

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  const { calls } = console.error.mock
  vi.restoreAllMocks()
  expect(calls).toEqual([])
})

export const mount = async (element) => {
  const host = document.createElement('div')
  const root = createRoot(host)
  const render = (next) => act(() => root.render(next))
  onTestFinished(() => act(() => root.unmount()))
  await render(element)
  return { text: () => host.textContent, render, root }
}

export const below = (store, ...children) => h(Concurrent, { store }, ...children)
export const Show = memo(({ store, selector = String }) => `[${useSelector(selector, store)}]`)

/** `Gate` suspends on the states that `blocks` accepts until `open`, which holds a transition back. */
export const createGate = (store, blocks) => {
  let isOpen = false
  let resolve
  const promise = new Promise((done) => (resolve = done))
  const Gate = () => {
    if (useSelector(blocks, store) && !isOpen) throw promise
    return null
  }
  const gate = h(Suspense, { fallback: 'Loading' }, h(Gate))
  return { Gate, gate, open: () => act(() => resolve((isOpen = true))) }
}

/** A component whose children can be replaced without rendering anything above it. */
export const createSlot = (initial = null) => {
  const slot = {}
  const Slot = () => {
    const [content, fill] = React.useState(initial)
    slot.fill = fill
    return content
  }
  return Object.assign(slot, { element: h(Slot) })
}

export const failureOf = async (element) => {
  let failure
  class Catch extends Component {
    state = {}
    static getDerivedStateFromError = (error) => ({ error: (failure = error) })
    render = () => (this.state.error ? null : this.props.children)
  }
  const silence = (event) => event.preventDefault()
  addEventListener('error', silence)
  await mount(h(Catch, null, element))
  removeEventListener('error', silence)
  console.error.mockClear()
  return failure
}
