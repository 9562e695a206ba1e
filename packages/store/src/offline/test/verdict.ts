import { expect } from 'vitest'
import type { Store } from '../../index.ts'
import type { Patch } from '../../patch/index.ts'
import type { Edit, Outbox } from '../index.ts'
import type { Body, createServer, State } from './server.ts'

/** What a user has done, and whether a crash may have taken it. */
export interface Made {
  token: number
  /** The field, for a keystroke. */
  field?: string
  tab: number
  /** Unknown for a tab that had yet to load. */
  user: number | undefined
  signOuts: number
  isSafe: boolean
}

export const bodyOf = ({ name, args }: Pick<Edit, 'name' | 'args'>): Body => {
  if (name === 'edit') return { patches: args as Patch[] }
  return { append: name === 'append' ? (args[0] as number) : (args[0] as { token: number }).token }
}

export const tokensIn = (body: Body): number[] =>
  'append' in body
    ? [body.append]
    : body.patches.flatMap((patch) => patch.after?.text ?? patch.after ?? [])

interface Ending {
  server: ReturnType<typeof createServer>
  tabs: { store: Store<State>; shown: Outbox<State> }[]
  made: Made[]
  retried: Set<number>
  discarded: Set<number>
  signOuts: number
}

/** What has to hold at the end of a simulation, once the network has mended. */
export const judge = ({ server, tabs, made, retried, discarded, signOuts }: Ending) => {
  expect([...new Set(server.complaints)], 'complaints').toEqual([])
  const final = server.accountOf(signOuts)
  for (const { shown, store } of tabs) {
    expect(shown.waiting.read().size, 'edits that still wait').toBe(0)
    expect(store.read(), "a tab's confirmed state").toEqual(final)
    expect(shown.read(), "a tab's screen").toEqual(final)
  }
  const refused = [...tabs[0]!.shown.refused.read().values()].map(bodyOf).flatMap(tokensIn)
  const accepted = [...server.requests.values()].filter(({ isRefused }) => !isRefused)
  const ended = new Set([
    ...refused,
    ...discarded,
    ...accepted.flatMap((one) => tokensIn(one.body)),
  ])

  for (const one of made) {
    const users = accepted.filter(({ body }) => 'append' in body && body.append === one.token)
    expect(users.length, 'times that an edit was applied').toBeLessThan(2)
    for (const { user } of users) expect(user, "an edit's user").toBe(one.user ?? user)
    if (!one.isSafe || (one.user ?? one.signOuts) !== signOuts) continue
    // A keystroke may have been merged into a later one.
    const standsForIt = ({ token, field }: Made) =>
      token === one.token || (field && field === one.field && token > one.token)
    const isAccountedFor = made.some((other) => standsForIt(other) && ended.has(other.token))
    expect(isAccountedFor, `whether edit ${one.token} was applied or refused`).toBe(true)
  }
  for (const tab of new Set(made.map((one) => one.tab))) {
    const own = final.journal.filter(
      (token) => !retried.has(token) && made.some((one) => one.token === token && one.tab === tab),
    )
    expect(own, "the order of a tab's edits").toEqual(own.toSorted((a, b) => a - b))
  }
}
