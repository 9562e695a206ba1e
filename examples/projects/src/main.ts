import { create } from '@carafe/store'
import { mount, provide } from '@carafe/store-vanilla'
import { h, render } from 'preact'
import { createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { initialState } from './state.ts'
import { controls } from './views/controls.ts'
import { Projects as PreactProjects } from './views/preact.tsx'
import { Projects as ReactProjects } from './views/react.tsx'
import { projects } from './views/vanilla.ts'

const host = (id: string): HTMLElement => document.getElementById(id)!

const store = create(() => initialState)()

createRoot(host('react')).render(
  createElement(StrictMode, null, createElement(ReactProjects, { store })),
)
render(h(PreactProjects, { store }), host('preact'))
mount(provide(store)(projects), host('vanilla'))
mount(provide(store)(controls), host('controls'))
