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
const usesOwnProps = (mapper: AnyMapper): boolean => mapper.length !== 1

const call = (mapper: AnyMapper, input: unknown, ownProps: Props): Props =>
  (usesOwnProps(mapper) ? mapper(input as never, ownProps) : mapper(input as never)) as Props

/** One instance's way from a state and own props to final props, which runs each mapper only when due. */
export const createPropsSelector = (
  mappers: Mappers,
  dispatch: unknown,
  verify: Verify,
): PropsSelector => {
  let { mapState, mapDispatch } = mappers
  let state: unknown
  let ownProps: Props
  let stateProps: Props
  let dispatchProps: Props
  let merged: Props | undefined

  // Nothing is remembered until every mapper has succeeded, so one that throws is run again.
  return (nextState, nextOwn) => {
    const ownChanged =
      !merged ||
      (nextOwn !== ownProps &&
        !sameProps(nextOwn, ownProps) &&
        !mappers.areOwnPropsEqual?.(nextOwn, ownProps))
    // Adapters may ask twice with the same inputs, and that is never a change.
    const stateChanged =
      !merged ||
      ((ownChanged || !Object.is(nextState, state)) &&
        !(mappers.areStatesEqual ?? Object.is)(nextState, state, nextOwn, ownProps))
    let changed = ownChanged
    let nextStateProps = stateProps
    let nextDispatchProps = dispatchProps

    if (!mapState) nextStateProps ??= {}
    else if (stateChanged || (ownChanged && usesOwnProps(mapState))) {
      nextStateProps = call(mapState, nextState, nextOwn)
      if (!merged && typeof nextStateProps === 'function') {
        nextStateProps = call((mapState = nextStateProps), nextState, nextOwn)
      }
      verify(nextStateProps, 'mapState')
      changed ||= !(mappers.areStatePropsEqual ?? sameProps)(nextStateProps, stateProps)
    }

    if (!merged || (ownChanged && usesOwnProps(mapDispatch))) {
      nextDispatchProps = call(mapDispatch, dispatch, nextOwn)
      if (!merged && typeof nextDispatchProps === 'function') {
        nextDispatchProps = call((mapDispatch = nextDispatchProps), dispatch, nextOwn)
      }
      verify(nextDispatchProps, 'mapDispatch')
    }

    if (changed) {
      const { mergeProps, areMergedPropsEqual = mergeProps && sameProps } = mappers
      const next = (mergeProps ?? mergeByDefault)(nextStateProps, nextDispatchProps, nextOwn)
      verify(next, 'mergeProps')
      if (!merged || !areMergedPropsEqual?.(next, merged)) merged = next
    }

    state = nextState
    ownProps = nextOwn
    stateProps = nextStateProps
    dispatchProps = nextDispatchProps
    return merged!
  }
}
