import type { SagaIterator } from 'redux-saga'
import { delay, put, race, take, takeLatest } from 'redux-saga/effects'
import { added, orderCancelled, orderPlaced, orderRequested, removed } from './cart.ts'

const TIME_TO_CANCEL = 3000

function* placeUnlessInterrupted(): SagaIterator {
  const { interrupted } = yield race({
    interrupted: take([orderCancelled.type, added.type, removed.type]),
    timeUp: delay(TIME_TO_CANCEL),
  })
  if (!interrupted) yield put(orderPlaced())
}

/** Places an order after a moment, unless it is cancelled or the cart changes first. */
export function* checkoutSaga(): SagaIterator {
  yield takeLatest(orderRequested.type, placeUnlessInterrupted)
}
