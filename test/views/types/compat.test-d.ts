import { Component, h, type ComponentProps } from '#framework'
import { bindActionCreators, type Dispatch, type Store, type UnknownAction } from 'redux'
import { expectTypeOf } from 'vitest'
import {
  connect,
  Provider,
  shallowEqual,
  useDispatch,
  useSelector,
  useStore,
  type Connect,
  type ConnectedProps,
  type DispatchProp,
  type FixTypeLater,
  type MapDispatchToProps,
  type MapStateToProps,
  type MapStateToPropsParam,
  type ResolveThunks,
  type TypedUseSelectorHook,
} from '#compat'

type State = { names: Record<string, string>; count: number }
type Own = { id: string }
type Named = { name: string }
type Given = { rename: (name: string) => unknown }

declare const store: Store<State>
const rename = (name: string) => ({ type: 'rename', name })
const save = (_id: string) => (_dispatch: Dispatch) => Promise.resolve(true)
const mapState = (state: State, { id }: Own) => ({ name: state.names[id] ?? '' })

class Row extends Component<Named & Given & { size: number; title: string }> {
  static defaultProps = { size: 1 }
  static route = '/row'
  override render() {
    return null
  }
}

// What is left to pass, and the statics.
const connector = connect(mapState, { rename, save })
const ConnectedRow = connector(Row)
h(ConnectedRow, { id: 'a', title: 'A' })
h(ConnectedRow, { id: 'a', title: 'A', size: 2, store })
// @ts-expect-error The own prop of mapState is missing.
h(ConnectedRow, { title: 'A' })
expectTypeOf<ComponentProps<typeof ConnectedRow>>().not.toHaveProperty('name')
expectTypeOf(ConnectedRow.route).toEqualTypeOf<string>()
expectTypeOf(ConnectedRow.WrappedComponent).toEqualTypeOf<typeof Row>()
// @ts-expect-error The component wants a number where it gets a string.
connector((_props: { name: number }) => null)

// Injected props, with thunks resolved.
type Injected = ConnectedProps<typeof connector>
expectTypeOf<Injected['name']>().toEqualTypeOf<string>()
expectTypeOf<Injected['rename']>().toEqualTypeOf<typeof rename>()
expectTypeOf<Injected['save']>().toEqualTypeOf<(id: string) => Promise<boolean>>()
expectTypeOf<ResolveThunks<{ save: typeof save }>['save']>().toEqualTypeOf<Injected['save']>()

declare const propsOf: <C>(connector: C) => ConnectedProps<C>
expectTypeOf(propsOf(connect())).toEqualTypeOf<DispatchProp>()
expectTypeOf(propsOf(connect(mapState))).toEqualTypeOf<Named & DispatchProp>()
expectTypeOf(propsOf(connect(() => mapState)).name).toEqualTypeOf<string>()
expectTypeOf(propsOf(connect(null, { rename })).rename).toEqualTypeOf<typeof rename>()
expectTypeOf(
  propsOf(connect(null, () => (_dispatch: Dispatch) => ({ a: 1 }))).a,
).toEqualTypeOf<number>()
expectTypeOf(
  propsOf(connect(mapState, (dispatch) => bindActionCreators({ rename }, dispatch))).rename,
).toEqualTypeOf<typeof rename>()
expectTypeOf(
  propsOf(
    connect(mapState, { rename }, ({ name }, { rename }, { id }) => ({ label: name + id, rename })),
  ),
).toEqualTypeOf<{ label: string; rename: typeof rename }>()
expectTypeOf(
  propsOf(
    connect(mapState, null, (_, { dispatch }) => ({ send: () => dispatch(rename('')).name })),
  ),
).toEqualTypeOf<{ send: () => string }>()
connect(mapState, null, null, { forwardRef: true, areStatesEqual: (a, b) => a.count === b.count })
connect(mapState)((_props: Named & { dispatch: Dispatch }) => null)

// Annotated mappers and written-out type arguments.
declare const annotatedState: MapStateToProps<Named, Own, State>
declare const anyState: MapStateToPropsParam<Named, Own, State>
declare const annotatedDispatch: MapDispatchToProps<Given, Own>
h(connect(annotatedState, annotatedDispatch)(Row), { id: 'a', title: 'A' })
h(connect(anyState, { rename })(Row), { id: 'a', title: 'A' })
h(connect<Named, Given, Own, State>(mapState, { rename })(Row), { id: 'a', title: 'A' })
connect<null, Given, Own>(null, { rename })(Row)
connect<Named, Given, Own, Named, State>(mapState, { rename }, (named) => named)
const typedConnect: Connect<State> = connect
expectTypeOf(
  propsOf(typedConnect((state) => ({ count: state.count }))).count,
).toEqualTypeOf<number>()

// With no mapState, the first type argument plays no part.
const Button = (_props: Given & { label: string }) => null
const toGiven = (_dispatch: Dispatch): Given => ({ rename })
for (const _Connected of [
  connect<null, Given>(null, toGiven)(Button),
  connect<void, Given>(undefined, { rename })(Button),
  connect<Named, Given, object, State>(null, () => toGiven)(Button),
  connect<null, Given>(null, toGiven, null, { forwardRef: true })(Button),
]) {
  expectTypeOf<keyof ComponentProps<typeof _Connected>>().toEqualTypeOf<
    'label' | 'store' | 'context'
  >()
}
h(connect<null, Given>(null, toGiven)(Button), { label: 'Go' })
// @ts-expect-error The label is missing.
h(connect<null, Given>(null, toGiven)(Button), {})
expectTypeOf(propsOf(connect<null>(null))).toEqualTypeOf<DispatchProp>()
expectTypeOf(propsOf(connect<null>(null, null, null, {}))).toEqualTypeOf<DispatchProp>()
expectTypeOf(
  propsOf(
    connect<object, Given, object, Given>(null, toGiven, (_: undefined, given: Given) => given),
  ),
).toEqualTypeOf<Given>()
connect<null, null, Own, Own>(null, null, (_: undefined, __: DispatchProp, own: Own) => own)
connect(null, toGiven, (none, given) => ({ ...none, ...given }))(Button)

// A mapState of type `any` is still a mapState.
declare const untyped: FixTypeLater
h(connect<Named, Given, Own, State>(untyped, { rename })(Row), { id: 'a', title: 'A' })
h(connect<Named, Given, Own>(untyped, toGiven)(Row), { id: 'a', title: 'A' })

// Hooks and Provider.
type AppDispatch = Dispatch & ((thunk: () => number) => number)
const useTyped: TypedUseSelectorHook<State> = useSelector
expectTypeOf(useTyped((state) => state.count, shallowEqual)).toEqualTypeOf<number>()
expectTypeOf(useSelector.withTypes<State>()((state) => state.count)).toEqualTypeOf<number>()
expectTypeOf(
  useSelector((state: State) => state.count, { equalityFn: shallowEqual }),
).toEqualTypeOf<number>()
expectTypeOf(useDispatch.withTypes<AppDispatch>()()).toEqualTypeOf<AppDispatch>()
expectTypeOf(useDispatch<AppDispatch>()).toEqualTypeOf<AppDispatch>()
expectTypeOf(useStore.withTypes<typeof store>()()).toEqualTypeOf<typeof store>()
expectTypeOf(useStore<State>().getState()).toEqualTypeOf<State>()
h(Provider<UnknownAction, State>, {
  store,
  serverState: store.getState(),
  stabilityCheck: 'never',
  children: null,
})
// @ts-expect-error A Provider needs a store.
h(Provider, { children: null })
