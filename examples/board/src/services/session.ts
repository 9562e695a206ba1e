import { at, combine, create, select, type IO } from '@carafe/store'
import type { Task } from '@carafe/store/workflow'
import { delMany, keys } from 'idb-keyval'
import { confirmed, saved, shown, ui } from '../store.ts'

/** How this tab's emptying of the storage stands. */
export const clearing = create((): 'Idle' | 'Busy' | 'Failed' => 'Idle')()

/** How many edits signing out would lose. */
export const unsent = select(
  combine([shown.waiting, shown.refused]),
  ([waiting, refused]) => waiting.size + refused.size,
)

/** An earlier release kept its copy of the board in idb-keyval's database, which apps may share. */
export const removeOldCopy: Task<void> = async () =>
  delMany((await keys()).filter((key) => /^carafe-board($|\.)/.test(String(key))))

export const signIn: IO<void> = at(confirmed, 'isSignedIn').apply(() => true)

/** Empties the board in every tab, and in the browser's storage. Unsent edits go with it. */
export const signOut: IO<void> = () => {
  clearing.apply(() => 'Busy')()
  Promise.all([saved.clear(), removeOldCopy()]).then(
    clearing.apply(() => 'Idle'),
    clearing.apply(() => 'Failed'),
  )
}

/** Signs out, but asks first if that would lose an edit. */
export const askToSignOut: IO<void> = () =>
  unsent.read() ? at(ui, 'isLeaving').apply(() => true)() : signOut()
