import { at, liftAndApply, type IO } from '@carafe/store'
import { remember } from '@carafe/store/persist'
import { settingsOr, type Order } from '../state/settings.ts'
import { settings } from '../store.ts'

const setOrder = (order: Order) => () => order
const setOutage = (outage: boolean) => () => outage

/** Sorts the list in every view. */
export const chooseOrder: (order: Order) => IO<void> = liftAndApply(setOrder, at(settings, 'order'))

/** Makes the API fail, or work again. */
export const switchOutage: (outage: boolean) => IO<void> = liftAndApply(
  setOutage,
  at(settings, 'outage'),
)

/** Loads the saved settings, saves each change, and follows the changes of other tabs. */
export const rememberSettings: IO<unknown> = remember(settings, {
  key: 'carafe-users.settings',
  merge: settingsOr,
})
