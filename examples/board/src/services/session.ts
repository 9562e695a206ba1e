import { at, reset, transaction, watch, type IO } from '@carafe/store'
import { persist } from '@carafe/store/persist'
import { tableSerializer } from '@carafe/store/table'
import type { Task } from '@carafe/store/workflow'
import { admit, receive, signedOut } from '../state/board.ts'
import { confirmed, shown, ui } from '../store.ts'
import { forgetAdded } from './added.ts'
import { listen } from './api.ts'
import { history } from './edits.ts'
import { indexedStorage } from './storage.ts'

const saving = persist(confirmed, {
  key: 'carafe-board',
  storage: indexedStorage,
  serializer: tableSerializer,
  throttle: 1000,
  defaults: () => signedOut,
  // Runs in every tab. Nothing that was under way can bring a card back.
  onClear: transaction(() => {
    shown.cancel()
    history.clear()
    forgetAdded()
    reset(ui)()
  }),
})()

export const signIn: IO<void> = confirmed.apply(admit)

/** Empties the board in every tab, and in IndexedDB. */
export const signOut: Task<void> = saving.clear

/** Shows the saved board, and from then on follows the server whenever the user is signed in. */
export const start: Task<void> = async () => {
  await saving.ready
  let hangUp: IO<void> | undefined
  watch(at(confirmed, 'isSignedIn'), (isSignedIn) => {
    hangUp?.()
    if (isSignedIn) hangUp = listen((news) => confirmed.apply(receive(news))())
  })()
}
