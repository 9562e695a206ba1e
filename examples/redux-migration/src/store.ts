import { at, create } from '@carafe/store'
import { reduxEnhancer } from '@carafe/store/redux'
import { configureStore } from '@reduxjs/toolkit'
import createSagaMiddleware from 'redux-saga'
import { api } from './legacy/api.ts'
import { rootReducer, type RootState } from './legacy/reducer.ts'
import { checkoutSaga } from './legacy/saga.ts'
import type { Wishlist } from './wishlist/state.ts'

interface State {
  wishlist: Wishlist
  /** All that has not moved yet. Redux's init action fills it. */
  legacy?: RootState
}

/** The one place that holds the app's state. */
export const store = create<State>(() => ({ wishlist: [] }))()

const sagas = createSagaMiddleware()

/** The old reducers and middleware, fenced into one key of that state. */
export const reduxStore = configureStore({
  reducer: rootReducer,
  middleware: (getDefault) => getDefault().concat(api.middleware, sagas),
  enhancers: (getDefault) => getDefault().concat(reduxEnhancer(at(store, 'legacy'))),
  // Carafe's `devtools` shows actions and reducers in one list.
  devTools: false,
})

sagas.run(checkoutSaga)
