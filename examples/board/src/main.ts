import '@fontsource-variable/inter'
import { mount } from '@carafe/store-vanilla'
import { start } from './services/session.ts'
import { showProgress } from './views/preact/progress.tsx'
import { showBoard } from './views/react/index.tsx'
import { networkPanel } from './views/vanilla/network-panel.ts'

const host = (id: string): HTMLElement => document.getElementById(id)!

// The first paint waits for IndexedDB, and not for the network.
await start()

showBoard(host('board'))
showProgress(host('progress'))
mount(networkPanel, host('network'))
