import { applyPatches, type Patch } from '../../patch/index.ts'
import { table, type Table } from '../../table/index.ts'

// The server of the simulation. It remembers ids, and nothing that it does is safe to do twice.

export interface State {
  user: number
  /** The tabs' own, and 0 between steps. */
  count: number
  /** Every accepted append, in order. */
  journal: number[]
  /** What each tab has typed last. */
  texts: Record<string, number>
  notes: Table<number, { text: number }>
}

export type Body = { append: number } | { patches: readonly Patch[] }

export const stateOf = (user: number): State => ({
  user,
  count: 0,
  journal: [],
  texts: {},
  notes: table(),
})

export const append = (token: number) => (state: State) => ({
  ...state,
  journal: [...state.journal, token],
})

export const createServer = (refuses: () => boolean) => {
  const accounts = new Map<number, State>()
  const requests = new Map<string, { user: number; body: Body; isRefused: boolean }>()
  const complaints: string[] = []
  const accountOf = (user: number) => accounts.get(user) ?? stateOf(user)

  /** Gives whether the edit is refused. */
  const handle = (id: string, user: number, body: Body) => {
    const known = requests.get(id)
    if (known) {
      const isSame = JSON.stringify([user, body]) === JSON.stringify([known.user, known.body])
      if (!isSame) complaints.push('Two tries of one edit differ')
      return known.isRefused
    }
    const isRefused = refuses()
    requests.set(id, { user, body, isRefused })
    const reducer = 'append' in body ? append(body.append) : applyPatches<State>(body.patches)
    if (!isRefused) accounts.set(user, reducer(accountOf(user)))
    return isRefused
  }

  return { handle, accountOf, requests, complaints }
}
