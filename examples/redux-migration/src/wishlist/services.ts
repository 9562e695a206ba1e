import { at, liftAndApply, transaction } from '@carafe/store'
import { added } from '../legacy/cart.ts'
import { reduxStore, store } from '../store.ts'
import { clear, toggle } from './state.ts'

export const wishlist = at(store, 'wishlist')

export const toggleWish = liftAndApply(toggle, wishlist)

/** Old actions and a new reducer in one update: no view sees a book in both places. */
export const moveToCart = transaction(() => {
  for (const book of wishlist.read()) reduxStore.dispatch(added(book))
  wishlist.apply(clear)()
})
