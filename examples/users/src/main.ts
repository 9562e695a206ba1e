import { mount } from '@carafe/store-vanilla'
import { devtools } from '@carafe/store/devtools'
import { rememberSettings } from './services/settings.ts'
import { load } from './services/users.ts'
import { settings, store } from './store.ts'
import { controls } from './views/controls.ts'
import { showPreact } from './views/preact/index.tsx'
import { showReact } from './views/react/index.tsx'
import { showVanilla } from './views/vanilla/index.ts'

const host = (id: string): HTMLElement => document.getElementById(id)!

rememberSettings()

// Vite drops this block, and the import with it, from a production build.
if (import.meta.env.DEV) {
  devtools(store, { name: 'Users' })()
  devtools(settings, { name: 'Settings' })()
}

mount(controls, host('controls'))
showReact(host('react'))
showPreact(host('preact'))
showVanilla(host('vanilla'))

void load()
