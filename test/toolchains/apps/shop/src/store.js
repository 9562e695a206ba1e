import { at, create } from '@carafe/store'
import { reduxEnhancer } from '@carafe/store/redux'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import { applyMiddleware, combineReducers, compose, legacy_createStore } from 'redux'
import { persistReducer } from 'redux-persist'
import { reducers } from './extra.js'

export const api = createApi({
  baseQuery: fakeBaseQuery(),
  endpoints: (build) => ({ offer: build.query({ queryFn: () => ({ data: 'Tea is on offer' }) }) }),
})

const count = (state = 0, { type }) => (type === 'add' ? state + 1 : state)
const order = (state = ['tea', 'jam'], { type }) => (type === 'swap' ? [state[1], state[0]] : state)

const storage = {
  getItem: async (key) => localStorage.getItem(key),
  setItem: async (key, text) => localStorage.setItem(key, text),
}

const thunk = (store) => (next) => (action) =>
  typeof action === 'function' ? action(store.dispatch, store.getState) : next(action)

/** A store of the project's own Redux, 4 or 5, whose state lives in Carafe. */
export const createStores = () => {
  const legacy = at(create(() => ({}))(), 'legacy')
  const redux = legacy_createStore(
    persistReducer(
      { key: 'shop', storage, whitelist: ['count'], timeout: 0 },
      combineReducers({ count, order, api: api.reducer, ...reducers }),
    ),
    compose(applyMiddleware(thunk, api.middleware), reduxEnhancer(legacy)),
  )
  return { legacy, redux }
}
