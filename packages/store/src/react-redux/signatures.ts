/* eslint-disable @typescript-eslint/no-empty-object-type -- react-redux's "no props" is `{}`. */

import type {
  Action,
  Dispatch,
  DispatchProp,
  MapDispatchToPropsFunction,
  MapStateToProps,
  MergeProps,
  ResolveThunks,
} from './connect-types.ts'

type Absent = null | undefined

/** An adapter extends this, and writes its `enhancer` in terms of `this['injected']` and `this['own']`. */
export interface EnhancerTypes {
  injected: unknown
  own: unknown
  context: unknown
  enhancer: unknown
}

type Enhancer<T extends EnhancerTypes, Injected, Own> = (T & {
  injected: Injected
  own: Own
})['enhancer']

interface Options<T extends EnhancerTypes, State, StateProps, Own, Merged = {}> {
  forwardRef?: boolean
  context?: T['context']
  areStatesEqual?: (next: State, previous: State, nextOwn: Own, previousOwn: Own) => boolean
  areOwnPropsEqual?: (next: Own, previous: Own) => boolean
  areStatePropsEqual?: (next: StateProps, previous: StateProps) => boolean
  areMergedPropsEqual?: (next: Merged, previous: Merged) => boolean
}

type MapState<Result, Own, State> = (
  state: State,
  ownProps: Own,
) => Result | MapStateToProps<Result, Own, State>

type MapDispatch<Result, Own> = (
  dispatch: Dispatch<Action>,
  ownProps: Own,
) => Result | MapDispatchToPropsFunction<Result, Own>

/** The signatures with a `mapStateToProps`, which may `Also` be something else. */
interface WithState<T extends EnhancerTypes, DefaultState, Also> {
  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
  ): Enhancer<T, P & DispatchProp, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
    mapDispatchToProps: Absent,
  ): Enhancer<T, P, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
    mapDispatchToProps: Absent,
    mergeProps: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, P & DispatchProp, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
    mapDispatchToProps: MapDispatch<D, Own>,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, P & D, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
    mapDispatchToProps: MapDispatchToPropsFunction<D, Own> | D,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, P & ResolveThunks<D>, Own>

  <P = {}, _D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
    mapDispatchToProps: Absent,
    mergeProps: MergeProps<P, DispatchProp, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  <P = {}, D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State> | Also,
    mapDispatchToProps: MapDispatch<D, Own> | D,
    mergeProps: MergeProps<P, D, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>
}

type IsPlaceholder<P> = unknown extends P ? false : [P] extends [Absent | void] ? true : false

type NoMapState<P, Need> = Need extends 'a placeholder'
  ? IsPlaceholder<P> extends true
    ? Absent
    : never
  : Absent

/** The signatures with no `mapStateToProps`, where `P` plays no part. `Need` says what it has to be. */
interface WithoutState<T extends EnhancerTypes, DefaultState, Need> {
  <P = {}, _D = {}, Own = {}, _State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
  ): Enhancer<T, DispatchProp, Own>

  <P = {}, _D = {}, Own = {}, _State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: Absent,
  ): Enhancer<T, {}, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: Absent,
    mergeProps: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, DispatchProp, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: MapDispatch<D, Own>,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, D, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: MapDispatchToPropsFunction<D, Own> | D,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, ResolveThunks<D>, Own>

  <P = {}, _D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: Absent,
    mergeProps: MergeProps<P, DispatchProp, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  <P = {}, D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: MapDispatch<D, Own> | D,
    mergeProps: MergeProps<P, D, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  // With no `mapStateToProps`, react-redux types the first argument of `mergeProps` as `undefined`.
  // It is really `{}`, so these come last, for the functions that are annotated in that way.

  <P = {}, _D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: Absent,
    mergeProps: MergeProps<undefined, DispatchProp, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  <P = {}, D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: NoMapState<P, Need>,
    mapDispatchToProps: MapDispatch<D, Own> | D,
    mergeProps: MergeProps<undefined, D, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>
}

/**
 * `connect`. Apps write its type arguments out, so they come in react-redux's order. The order of the
 * signatures matters too: a `mapStateToProps` of type `any` has to count as present, and a `null` as
 * absent even without `strictNullChecks`, where only a placeholder such as `connect<null, D>` tells.
 */
export interface Connect<T extends EnhancerTypes, DefaultState>
  extends
    WithoutState<T, DefaultState, 'a placeholder'>,
    WithState<T, DefaultState, never>,
    WithoutState<T, DefaultState, 'anything'>,
    WithState<T, DefaultState, Absent> {
  (): Enhancer<T, DispatchProp, {}>
}
