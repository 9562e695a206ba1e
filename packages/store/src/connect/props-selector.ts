import { isFunction } from '../values/kinds.ts'
import { sameProps } from './same-props.ts'
import type { ConnectOptions, Props } from './types.ts'

export type PropsSelector = (state: unknown, ownProps: Props) => Props
export type AnyMapper = (input: never, ownProps?: Props) => unknown
export type Merge = (stateProps: Props, dispatchProps: Props, ownProps: Props) => Props

/** Reports a result that cannot be used as props. */
export type Verify = (result: unknown, mapperName: string) => void

export interface Mappers extends ConnectOptions<unknown> {
  mapState: AnyMapper | null | undefined
  mapDispatch: AnyMapper
  mergeProps: Merge | null | undefined
}

export const mergeByDefault: Merge = (stateProps, dispatchProps, ownProps) => ({
  ...ownProps,
  ...stateProps,
  ...dispatchProps,
})

/** The arity rule. A default or rest parameter lowers `length`, so only exactly one opts out. */
const call = (mapper: AnyMapper, input: unknown, ownProps: Props): Props =>
  (mapper.length !== 1 ? mapper(input as never, ownProps) : mapper(input as never)) as Props

/** One instance's way from a state and own props to final props, which runs each mapper only when due. */
export const createPropsSelector = (
  mappers: Mappers,
  dispatch: unknown,
  verify: Verify,
): PropsSelector => {
  let { mapState, mapDispatch } = mappers
  let state: unknown
  let ownProps: Props
  let stateProps: Props = {}
  let dispatchProps: Props
  let merged: Props | undefined

  return (nextState, nextOwn) => {
    const isFirst = !merged
    // Adapters may ask twice with the same inputs, and that is never a change.
    const ownChanged =
      isFirst ||
      (nextOwn !== ownProps &&
        !sameProps(nextOwn, ownProps) &&
        !mappers.areOwnPropsEqual?.(nextOwn, ownProps))
    let mergeIsDue = ownChanged
    let fromState = stateProps
    let fromDispatch = dispatchProps

    if (
      mapState &&
      (isFirst ||
        (ownChanged && mapState.length !== 1) ||
        (!Object.is(nextState, state) &&
          !mappers.areStatesEqual?.(nextState, state, nextOwn, ownProps)))
    ) {
      fromState = call(mapState, nextState, nextOwn)
      if (isFirst && isFunction(fromState)) {
        mapState = fromState
        fromState = call(mapState, nextState, nextOwn)
      }
      verify(fromState, 'mapState')
      const areStatePropsEqual = mappers.areStatePropsEqual ?? sameProps
      mergeIsDue ||= !areStatePropsEqual(fromState, stateProps)
    }

    if (isFirst || (ownChanged && mapDispatch.length !== 1)) {
      fromDispatch = call(mapDispatch, dispatch, nextOwn)
      if (isFirst && isFunction(fromDispatch)) {
        mapDispatch = fromDispatch
        fromDispatch = call(mapDispatch, dispatch, nextOwn)
      }
      verify(fromDispatch, 'mapDispatch')
    }

    if (mergeIsDue) {
      const next = (mappers.mergeProps ?? mergeByDefault)(fromState, fromDispatch, nextOwn)
      verify(next, 'mergeProps')
      // The default merge is due only when one of its inputs has changed, so it needs no comparing.
      const areEqual = mappers.areMergedPropsEqual ?? (mappers.mergeProps ? sameProps : undefined)
      if (!merged || !areEqual?.(next, merged)) merged = next
    }

    // Remembered last and together, so that a run in which a mapper throws leaves no trace.
    state = nextState
    ownProps = nextOwn
    // Where identity does not matter, a copy is kept, so that all that `mapState` allocates dies
    // young. Otherwise V8 learns to allocate it in the old generation, at twice the cost.
    if (mappers.areStatePropsEqual) stateProps = fromState
    else if (mergeIsDue) stateProps = { ...fromState }
    dispatchProps = fromDispatch
    return merged!
  }
}
