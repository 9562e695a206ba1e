import { isFunction } from '../values/kinds.ts'
import {
  type AnyMapper,
  type Mappers,
  type Mapping,
  type Merge,
  type Verify,
} from '../connect/props-selector.ts'
import { sameProps } from '../connect/same-props.ts'
import type { ConnectOptions, Props } from '../connect/types.ts'
import type { ReduxStore } from './context.ts'
import { isObject } from './shallow-equal.ts'
import { notifications } from './subscription.ts'
import { SurvivingMapping } from './surviving.ts'

type Dispatch = ReduxStore['dispatch']
type Mapper = AnyMapper & { dependsOnOwnProps?: unknown }

/** The first three arguments of `connect`, by the names that errors give them. */
export interface Arguments {
  mapStateToProps: unknown
  mapDispatchToProps: unknown
  mergeProps: unknown
}

export type MappingFactory = (dispatch: Dispatch, verify: Verify) => Mapping

/** A state as of one notification. The engine takes a new box for a new state. */
interface Box {
  state: unknown
  count: number
  ownProps: Props
}

/** Stands for a result of `mergeProps` that is no object. It has no props, and prints as that result. */
class NoProps {
  #result: unknown
  constructor(result: unknown) {
    this.#result = result
  }
  toString(): string {
    return String(this.#result)
  }
}

const wantsOwnProps = (mapper: Mapper): boolean =>
  !!(mapper.dependsOnOwnProps ?? mapper.length !== 1)

/** Wraps a mapper, and the one that it may return, in functions whose arity the engine can trust. */
const adapt = (mapper: Mapper, open: (input: never) => unknown = (input) => input): AnyMapper => {
  const run = (input: never, ownProps?: Props): unknown => {
    const result = mapper(open(input) as never, ownProps)
    return isFunction(result) ? adapt(result, open) : result
  }
  return wantsOwnProps(mapper) ? run : (input) => run(input)
}

const withArity = (mapper: Mapper): AnyMapper =>
  mapper.dependsOnOwnProps == null ? mapper : adapt(mapper)

const bindActionCreators = (creators: Props, dispatch: Dispatch): Props => {
  const bound: Props = {}
  for (const key in creators) {
    const creator = creators[key]
    if (isFunction(creator)) bound[key] = (...args: unknown[]) => dispatch(creator(...args))
  }
  return bound
}

const toMapDispatch = (given: unknown): AnyMapper => {
  if (isFunction(given)) return withArity(given)
  return (dispatch: Dispatch) =>
    given ? bindActionCreators(given as Props, dispatch) : { dispatch }
}

const toMerge =
  (merge: Merge): Merge =>
  (stateProps, dispatchProps, ownProps) => {
    const result: unknown = merge(stateProps, dispatchProps, ownProps)
    return (isObject(result) ? result : new NoProps(result)) as Props
  }

/** `mapStateToProps` may return nothing, which is a warning and not an error. */
const sameResults = (a: Props, b: Props): boolean => (a && b ? sameProps(a, b) : a === b)

/**
 * The engine never asks `areStatesEqual` about one and the same state. Apps that mutate theirs rely
 * on being asked, so here it gets a new box for each notification and for new own props.
 */
class AskingEveryTime extends SurvivingMapping {
  private box: Box | undefined

  protected override inputOf(state: unknown, ownProps: Props): Box {
    const { count } = notifications
    const { box } = this
    const isSame =
      box?.count === count && Object.is(box.state, state) && sameProps(box.ownProps, ownProps)
    return isSame ? box : (this.box = { state, count, ownProps })
  }
}

/** The same mappers, for states in boxes. */
const overBoxes = (
  mappers: Mappers,
  mapState: Mapper,
  areStatesEqual: NonNullable<Mappers['areStatesEqual']>,
): Mappers => ({
  ...mappers,
  mapState: adapt(mapState, (box: Box) => box.state),
  areStatesEqual: (next, previous, nextOwn, previousOwn) =>
    areStatesEqual((next as Box).state, (previous as Box).state, nextOwn, previousOwn),
})

/** Puts react-redux's arguments in the engine's terms. As there, a wrong one fails the first render. */
export const toMappingFactory = (
  args: Arguments,
  options: ConnectOptions<unknown>,
  componentName: string,
): MappingFactory => {
  for (const [name, value] of Object.entries(args)) {
    if (!value || isFunction(value) || (name === 'mapDispatchToProps' && isObject(value))) continue
    return () => {
      throw TypeError(
        `Invalid value of type ${typeof value} for ${name} argument when connecting component ${componentName}.`,
      )
    }
  }

  const mapState = args.mapStateToProps as Mapper | undefined
  const merge = args.mergeProps as Merge | undefined
  const mappers: Mappers = {
    mapState: mapState ? withArity(mapState) : undefined,
    mapDispatch: toMapDispatch(args.mapDispatchToProps),
    mergeProps: merge ? toMerge(merge) : undefined,
    areStatesEqual: undefined,
    areOwnPropsEqual: options.areOwnPropsEqual,
    areStatePropsEqual: options.areStatePropsEqual ?? (merge ? sameResults : undefined),
    // react-redux compares only what a `mergeProps` of the app's own returns.
    areMergedPropsEqual: merge ? options.areMergedPropsEqual : undefined,
  }
  const displayName = `Connect(${componentName})`
  if (!mapState || !options.areStatesEqual) {
    return (dispatch, verify) => new SurvivingMapping(mappers, dispatch, verify, displayName)
  }
  const boxed = overBoxes(mappers, mapState, options.areStatesEqual)
  return (dispatch, verify) => new AskingEveryTime(boxed, dispatch, verify, displayName)
}
