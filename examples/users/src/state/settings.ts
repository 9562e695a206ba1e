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

/** Checks settings that come from storage, and throws if they have another shape. */
export const parseSettings = (saved: unknown): Settings => {
  const result = settings.decode(saved)
  if (E.isLeft(result)) throw new Error(D.draw(result.left))
  return result.right
}
