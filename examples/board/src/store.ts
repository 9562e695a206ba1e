import { at, create, reset, select } from '@carafe/store'
import { database, outbox } from '@carafe/store/offline'
import { diff } from '@carafe/store/patch'
import { groupBy, query, type QueryResult } from '@carafe/store/table'
import { undoable } from '@carafe/store/undo'
import { send } from './services/send.ts'
import { signedOut, type Board } from './state/board.ts'
import { COLUMNS, matching, ORDERS, type Column } from './state/card.ts'
import { freshUi } from './state/ui.ts'

export const ui = create(() => freshUi)()

/** What the server has confirmed. Pushes and answers go here. */
export const confirmed = create((): Board => ({ ...signedOut, isSignedIn: true }))()

/** Keeps that in IndexedDB, and the same in every tab. Signing out clears it. */
export const saved = database(confirmed, {
  name: 'board',
  defaults: () => signedOut,
  onClear: (): void => {
    history.clear()
    reset(ui)()
  },
})()

export const isOnline = select(confirmed, (now) => now.isSignedIn && !now.switches.isOffline)

/** What views show: the confirmed board, with the waiting edits of every tab on top. */
export const shown = outbox(saved, { when: isOnline, timeout: 8000 })()

/** Whatever is applied to this shows at once, is stored, goes to the server and can be undone. */
export const history = undoable(shown.writable('edit', send), {
  onConflict: ({ kind, before, after }) => {
    const patches = kind === 'undo' ? diff(after, before) : diff(before, after)
    at(ui, 'blocked').apply(() => ({ kind, patches }))()
  },
})()

export const cards = at(shown, 'cards')
export const people = at(shown, 'people')
export const filter = at(ui, 'filter')

export const byColumn = groupBy(cards, (card) => card.place[0])

const options = select(filter, (now) => ({ where: matching(now), orderBy: ORDERS[now.order] }))

/** The ids that each column shows. After an edit, a query looks at the changed card only. */
export const columns = Object.fromEntries(
  COLUMNS.map((column) => [column, query(at(byColumn, column), options)]),
) as Record<Column, QueryResult<string>>
