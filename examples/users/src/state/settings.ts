import * as E from 'fp-ts/Either'
import * as D from 'io-ts/Decoder'

/** How the list is sorted. */
export type Order = 'added' | 'name'

/** What the controls at the top of the page choose. */
export interface Settings {
  readonly order: Order
  /** Asks the API to fail every request. */
  readonly outage: boolean
}

/** The settings of a first visit. */
export const defaultSettings: Settings = { order: 'added', outage: false }

const settings = D.struct({ order: D.literal('added', 'name'), outage: D.boolean })

/** Settings that come from storage, or the defaults if they have another shape. */
export const settingsOr = (saved: unknown, defaults: Settings): Settings =>
  E.getOrElse(() => defaults)(settings.decode(saved))
