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

const NO_PROPS: Props = {}

/** The arity rule. A default or rest parameter lowers `length`, so only exactly one opts out. */
const wantsOwnProps = (mapper: AnyMapper): boolean => mapper.length !== 1

const call = (mapper: AnyMapper, input: unknown, ownProps: Props | false): Props =>
  (ownProps ? mapper(input as never, ownProps) : mapper(input as never)) as Props

/** One instance's way from a state and own props to final props. The same result means: do not render. */
export interface Mapping {
  select: PropsSelector
}

/**
 * The mapping of `connect`, which runs each mapper only when due. Every instance is asked on every
 * update, so it is one flat record, and an update that changes nothing writes only the state.
 */
export class MapperMapping implements Mapping {
  declare private mappers: Mappers
  declare private verify: Verify
  declare private mapState: Mappers['mapState']
  /** The arity rule's answer for `mapState`, since a function's `length` is slow to read. */
  declare private takesOwnProps: boolean
  declare private state: unknown
  declare protected ownProps: Props
  declare private stateProps: Props
  declare protected merged: Props | undefined
  declare private dispatch: unknown
  declare private mapDispatch: AnyMapper
  declare private dispatchProps: Props

  constructor(mappers: Mappers, dispatch: unknown, verify: Verify) {
    this.mappers = mappers
    this.verify = verify
    this.mapState = mappers.mapState
    this.takesOwnProps = !!mappers.mapState && wantsOwnProps(mappers.mapState)
    this.state = this.merged = undefined
    this.ownProps = this.stateProps = this.dispatchProps = NO_PROPS
    this.dispatch = dispatch
    this.mapDispatch = mappers.mapDispatch
  }

  select(state: unknown, ownProps: Props): Props {
    const { mappers, ownProps: lastOwn, merged } = this
    // Adapters may ask twice with the same inputs, and that is never a change.
    const ownChanged =
      !merged ||
      (ownProps !== lastOwn &&
        !sameProps(ownProps, lastOwn) &&
        !mappers.areOwnPropsEqual?.(ownProps, lastOwn))
    let { stateProps } = this
    let mergeIsDue = ownChanged

    if (
      this.mapState &&
      (!merged ||
        (ownChanged && this.takesOwnProps) ||
        (!Object.is(state, this.state) &&
          !mappers.areStatesEqual?.(state, this.state, ownProps, lastOwn)))
    ) {
      stateProps = call(this.mapState, state, this.takesOwnProps && ownProps)
      if (!merged && isFunction(stateProps)) {
        this.mapState = stateProps
        this.takesOwnProps = wantsOwnProps(stateProps)
        stateProps = call(stateProps, state, this.takesOwnProps && ownProps)
      }
      this.verify(stateProps, 'mapState')
      const { areStatePropsEqual } = mappers
      mergeIsDue ||= areStatePropsEqual
        ? !areStatePropsEqual(stateProps, this.stateProps)
        : !sameProps(stateProps, this.stateProps)
    }

    if (mergeIsDue) this.merge(stateProps, ownProps, ownChanged)
    // Remembered last, so that a run in which a mapper throws leaves no trace.
    this.state = state
    if (ownProps !== lastOwn) this.ownProps = ownProps
    // Where identity does not matter, a copy is kept, so that all that `mapState` allocates dies
    // young. Otherwise V8 learns to allocate it in the old generation, at twice the cost.
    if (mappers.areStatePropsEqual) this.stateProps = stateProps
    else if (mergeIsDue) this.stateProps = { ...stateProps }
    return this.merged!
  }

  private merge(stateProps: Props, ownProps: Props, ownChanged: boolean): void {
    const { mappers, dispatch, merged, verify } = this
    let { mapDispatch, dispatchProps } = this
    if (!merged || (ownChanged && wantsOwnProps(mapDispatch))) {
      dispatchProps = call(mapDispatch, dispatch, wantsOwnProps(mapDispatch) && ownProps)
      if (!merged && isFunction(dispatchProps)) {
        this.mapDispatch = mapDispatch = dispatchProps
        dispatchProps = call(mapDispatch, dispatch, wantsOwnProps(mapDispatch) && ownProps)
      }
      verify(dispatchProps, 'mapDispatch')
    }

    const next = (mappers.mergeProps ?? mergeByDefault)(stateProps, dispatchProps, ownProps)
    verify(next, 'mergeProps')
    // The default merge is due only when one of its inputs has changed, so it needs no comparing.
    const areEqual = mappers.areMergedPropsEqual ?? (mappers.mergeProps ? sameProps : undefined)
    if (!merged || !areEqual?.(next, merged)) this.merged = next
    this.dispatchProps = dispatchProps
  }
}
