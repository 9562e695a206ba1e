// The signatures of `connect` exist once, so one adapter checks what they infer from the mappers.
import type { Readable, Store } from '@carafe/store'
import { expectTypeOf } from 'vitest'
import {
  connect,
  connectAdvanced,
  connectEither,
  createStoreContext,
  type ConnectedProps,
  type Connector,
  type Dispatch,
  type Either,
} from './index.ts'

type State = { count: number; name: string }
declare const store: Store<State>
declare const readable: Readable<State>
const context = createStoreContext<State>('App')

declare const injectedBy: <C>(connector: C) => ConnectedProps<C>
declare const ownOf: <S, Own, Injected, Exact>(
  connector: Connector<S, Own, Injected, Exact>,
) => { [K in keyof Own]: Own[K] }

const mapCount = (state: State) => ({ count: state.count })
const add = (amount: number) => (state: State) => ({ ...state, count: state.count + amount })
type Add = (amount: number) => void

// mapDispatch absent

expectTypeOf(injectedBy(connect(mapCount))).toEqualTypeOf<{
  count: number
  dispatch: Dispatch<State>
}>()
expectTypeOf(injectedBy(connect<State>())).toEqualTypeOf<{ dispatch: Dispatch<State> }>()

const { dispatch } = injectedBy(connect(mapCount))
dispatch((state) => ({ ...state, count: 0 }))
expectTypeOf(dispatch.store).toEqualTypeOf<Store<State>>()
// @ts-expect-error An action is not a reducer.
dispatch({ type: 'add' })
// @ts-expect-error Nor is a thunk.
dispatch(async () => {})

// mapDispatch as an object

expectTypeOf(injectedBy(connect(mapCount, { add }))).toEqualTypeOf<{ count: number; add: Add }>()
expectTypeOf(injectedBy(connect(null, { add }))).toEqualTypeOf<{ add: Add }>()
expectTypeOf(injectedBy(connect(mapCount, {}))).toEqualTypeOf<{ count: number }>()

// A mapState may ask for less than the whole state.
connect((state: { count: number }) => ({ count: state.count }), { add })

const inline = connect(mapCount, {
  rename: (name: string) => (state) => ({ ...state, name: name + state.count.toFixed() }),
})
expectTypeOf(injectedBy(inline).rename).toEqualTypeOf<(name: string) => void>()
connect(null, { reset: () => (state) => ({ ...state, count: state.count * 0 }) }, null, { store })

// @ts-expect-error The reducer is for another state.
connect(mapCount, { trim: () => (text: string) => text.trim() })
// @ts-expect-error The inline reducer breaks the state.
connect(mapCount, { spoil: () => (state) => ({ ...state, count: 'many' }) })
// @ts-expect-error The inline reducer loses a key.
connect(mapCount, { spoil: () => () => ({ count: 0 }) })
// @ts-expect-error A reducer is not a reducer creator.
connect(mapCount, { same: (state: State) => state })

// mapDispatch as a function

const byFunction = connect(mapCount, (dispatch, own: { step: number }) => ({
  go: () => dispatch(add(own.step)),
}))
expectTypeOf(injectedBy(byFunction)).toEqualTypeOf<{ count: number; go: () => void }>()
expectTypeOf(ownOf(byFunction)).toEqualTypeOf<{ step: number }>()
connect(null, (dispatch: Dispatch<State>) => ({ go: () => dispatch(add(1)) }))

// Own props are annotated once, and those of several mappers add up.
const mapLimit = (state: State, own: { limit: number }) => ({ full: state.count > own.limit })
connect(mapLimit, (dispatch, own) => ({ fill: () => dispatch(add(own.limit)) }))
expectTypeOf(ownOf(connect(mapLimit, (_, own: { id: string }) => ({ id: own.id })))).toEqualTypeOf<{
  limit: number
  id: string
}>()

// Factories

const byFactories = connect(
  () => mapLimit,
  () => (dispatch: Dispatch<State>) => ({ go: () => dispatch(add(1)) }),
)
expectTypeOf(injectedBy(byFactories)).toEqualTypeOf<{ full: boolean; go: () => void }>()
expectTypeOf(ownOf(byFactories)).toEqualTypeOf<{ limit: number }>()

const inlineFactory = connect(
  (first: State) => (state) => ({ gain: state.count - first.count }),
  {},
)
expectTypeOf(injectedBy(inlineFactory)).toEqualTypeOf<{ gain: number }>()

// mergeProps

const merged = connect(mapLimit, { add }, ({ full }, { add }, own) => ({
  full,
  fill: () => add(own.limit),
}))
expectTypeOf(injectedBy(merged)).toEqualTypeOf<{ full: boolean; fill: () => void }>()
expectTypeOf(
  ownOf(connect(mapCount, null, (props, _, own: { id: string }) => ({ ...props, ...own }))),
).toEqualTypeOf<{ id: string }>()
// @ts-expect-error `mapState` gives no name.
connect(mapCount, null, (props: { name: string }) => props)

// Options

for (const options of [{ store }, { store: readable }, { context }]) {
  const connector = connect((state) => ({ name: state.name }), { add }, null, options)
  expectTypeOf(injectedBy(connector)).toEqualTypeOf<{ name: string; add: Add }>()
}
expectTypeOf(
  injectedBy(connect((state) => ({ name: state.name }), null, null, { context })),
).toEqualTypeOf<{ name: string; dispatch: Dispatch<State> }>()
connect(null, (dispatch) => ({ go: () => dispatch(add(1)) }), null, { store })

connect(mapLimit, { add }, null, {
  areStatesEqual: (next, previous, own) => next.count === previous.count + own.limit,
  areOwnPropsEqual: (next, previous) => next.limit === previous.limit,
  areStatePropsEqual: (next, previous) => next.full === previous.full,
  areMergedPropsEqual: (next, previous) => next.add === previous.add && next.limit > 0,
})

declare const looseEqual: (a: unknown, b: unknown) => boolean
const loose = connect(mapCount, null, null, {
  areStatesEqual: looseEqual,
  areStatePropsEqual: looseEqual,
})
expectTypeOf(injectedBy(loose)).toEqualTypeOf<{ count: number; dispatch: Dispatch<State> }>()

// @ts-expect-error The store holds another state.
connect((text: string) => ({ text }), null, null, { store })
// @ts-expect-error There is no such option.
connect(mapCount, null, null, { pure: true })
// @ts-expect-error A mapper returns an object.
connect((state: State) => state.count)

// connectEither

declare const mapEither: (state: State) => Either<{ reason: string }, { name: string }>
expectTypeOf(injectedBy(connectEither(mapEither, { add }))).toEqualTypeOf<{
  name: string
  add: Add
}>()
expectTypeOf(
  injectedBy(
    connectEither(
      mapEither,
      (dispatch) => ({ go: () => dispatch(add(1)) }),
      ({ name }, { go }) => ({ title: name, go }),
    ),
  ),
).toEqualTypeOf<{ title: string; go: () => void }>()
connectEither(mapEither, { reset: () => (state) => ({ ...state, count: state.count * 0 }) })

const inlineEither = connectEither(
  (state: State) =>
    state.name ? { _tag: 'Right', right: { name: state.name } } : { _tag: 'Left', left: {} },
  {},
)
expectTypeOf(injectedBy(inlineEither)).toEqualTypeOf<{ name: string }>()
// @ts-expect-error The result is not an Either.
connectEither(mapCount)

// connectAdvanced

const advanced = connectAdvanced(
  (dispatch, { step, displayName }) =>
    (state, own: { id: string }) => ({
      label: displayName + own.id + state.name,
      go: () => dispatch(add(step)),
    }),
  { store, step: 2 },
)
expectTypeOf(injectedBy(advanced)).toEqualTypeOf<{ label: string; go: () => void }>()
expectTypeOf(ownOf(advanced)).toEqualTypeOf<{ id: string }>()
connectAdvanced(() => mapCount, { getDisplayName: (name) => name.trim() })
connectAdvanced(
  (_: Dispatch<State>, { step }) =>
    (state) => ({ next: state.count + step }),
  { step: 1, getDisplayName: (name) => name.trim() },
)
// @ts-expect-error The factory returns a selector.
connectAdvanced(mapCount)
