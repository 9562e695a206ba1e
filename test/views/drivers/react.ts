import { act as flush, Component, createElement, useEffect, useLayoutEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { vi } from 'vitest'
import { createRenderer } from './boundary.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

export * from '@carafe/store-react'
export const h = createElement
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
  return import('@carafe/store-react')
}
