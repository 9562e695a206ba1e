import { at, combine, create, select } from '@carafe/store'
import { query, type QueryResult } from '@carafe/store/table'
import { optimistic } from '@carafe/store/workflow'
import { admit, signedOut } from './state/board.ts'
import { matching, ORDERS, type Column } from './state/card.ts'
import { freshUi } from './state/ui.ts'

/** What the server has confirmed. Pushes go here, and this is what is saved. */
export const confirmed = create(() => admit(signedOut))()

/** What views show: the confirmed board, with this window's unconfirmed edits on top. */
export const shown = optimistic(confirmed)()
export const cards = at(shown, 'cards')

export const ui = create(() => freshUi)()

/** How the link to the server stands, and how this window has asked the server to behave. */
export const network = create(() => ({ isLive: false, isSlow: false, isRefusing: false }))()

const filter = combine({ search: at(ui, 'search'), order: at(ui, 'order') })

const queryOf = (column: Column): QueryResult<string> =>
  query(
    cards,
    select(filter, ({ search, order }) => ({
      where: matching(column, search),
      orderBy: ORDERS[order],
    })),
  )

/** Each column's ids and count. After an edit, a query looks at the changed card only. */
export const columns = {
  Backlog: queryOf('Backlog'),
  Doing: queryOf('Doing'),
  Review: queryOf('Review'),
  Done: queryOf('Done'),
}
