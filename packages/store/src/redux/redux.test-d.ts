import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { expectTypeOf } from 'vitest'
import { at, create, select, type Readable } from '../index.ts'
import { fromRedux, reduxEnhancer } from './index.ts'

const store = create<{ legacy?: { count: number } }>(() => ({}))()
const redux = configureStore({
  reducer: { count: (count: number = 0) => count },
  enhancers: (getDefault) => getDefault().concat(reduxEnhancer(at(store, 'legacy'))),
})
const source = fromRedux(redux)
const load = createAsyncThunk('load', () => Promise.resolve('text'))

expectTypeOf(source.read()).toEqualTypeOf<{ count: number }>()
expectTypeOf(at(source, 'count')).toEqualTypeOf<Readable<number>>()
expectTypeOf(source.dispatch(load()).unwrap()).toEqualTypeOf<Promise<string>>()

// @ts-expect-error A Readable cannot hold the state of Redux.
reduxEnhancer(select(store, (state) => state.legacy))
// @ts-expect-error A Carafe store is no Redux store.
fromRedux(store)
