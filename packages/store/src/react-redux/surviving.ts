import { MapperMapping, type Mappers, type Verify } from '../connect/props-selector.ts'
import { sameProps } from '../connect/same-props.ts'
import type { Props } from '../connect/types.ts'

/**
 * Under react-redux, a component whose mapper throws on a new state keeps its props, and apps get
 * through states such as a sign-out in that way. The error is logged, in production too, so that it
 * is not lost. One that comes with new own props still reaches the error boundary.
 */
export class SurvivingMapping extends MapperMapping {
  declare private displayName: string
  declare private failure: { state: unknown } | undefined

  constructor(mappers: Mappers, dispatch: unknown, verify: Verify, displayName: string) {
    super(mappers, dispatch, verify)
    this.failure = undefined
    this.displayName = displayName
  }

  override select(state: unknown, ownProps: Props): Props {
    try {
      super.select(this.inputOf(state, ownProps), ownProps)
      if (this.failure) this.failure = undefined
    } catch (error) {
      if (!this.merged || !sameProps(ownProps, this.ownProps)) throw error
      if (!this.failure || !Object.is(this.failure.state, state)) {
        console.error(
          `An error occurred in \`mapStateToProps\` (or a selector) of the \`connect()\`-ed component "${this.displayName}".`,
          error,
        )
      }
      this.failure = { state }
    }
    return this.merged!
  }

  /** What the mappers are given for a state. */
  protected inputOf(state: unknown, _ownProps: Props): unknown {
    return state
  }
}
