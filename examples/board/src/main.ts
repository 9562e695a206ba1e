import '@fontsource-variable/inter'
import { mount } from '@carafe/store-vanilla'
import { removeOldCopy } from './services/session.ts'
import { followServer } from './services/stream.ts'
import { saved } from './store.ts'
import { showPeople } from './views/preact/people.tsx'
import { showProgress } from './views/preact/progress.tsx'
import { showBoard } from './views/react/app.tsx'
import { status, switches } from './views/vanilla/network.ts'

const host = (id: string): HTMLElement => document.getElementById(id)!

// The first paint waits for IndexedDB, and not for the network.
await saved.ready
followServer()
removeOldCopy().catch(reportError)

showBoard(host('board'))
showProgress(host('progress'))
showPeople(host('people'))
mount(status, host('status'))
mount(switches, host('switches'))
