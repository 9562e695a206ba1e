import { Component, h, render as renderInto } from 'preact'
import { useEffect, useLayoutEffect } from 'preact/hooks'
import { act as flush } from 'preact/test-utils'
import { vi } from 'vitest'
import { createRenderer } from './boundary.ts'

const createRoot = (container) => ({
  render: (element) => renderInto(element, container),
  unmount: () => renderInto(null, container),
})

export * from '@carafe/store-preact'
export { h }
export const component = (render) => render
export { flush as settle }
export const rendersAtOnce = false
export const { act, render } = createRenderer({ Component, h, flush, createRoot })

export const mountEffects = {
  'layout effect': (effect) => useLayoutEffect(() => void effect(), []),
  'passive effect': (effect) => useEffect(() => void effect(), []),
}

export const loadAnotherCopy = () => {
  vi.resetModules()
  return import('@carafe/store-preact')
}
