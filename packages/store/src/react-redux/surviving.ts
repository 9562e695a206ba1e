import type { PropsSelector } from '../connect/props-selector.ts'
import { sameProps } from '../connect/same-props.ts'
import type { Props } from '../connect/types.ts'

/**
 * Under react-redux, a component whose mapper throws on a new state keeps its props, and apps get
 * through states such as a sign-out in that way. The error is logged, in production too, so that it
 * is not lost. One that comes with new own props still reaches the error boundary.
 */
export const surviving = (selector: PropsSelector, displayName: string): PropsSelector => {
  let lastOwn: Props | undefined
  let lastProps: Props
  let failure: { state: unknown } | undefined

  return (state, ownProps) => {
    try {
      const props = selector(state, ownProps)
      // Every row comes here on every action, and for most of them there is nothing to write.
      if (props !== lastProps || ownProps !== lastOwn || failure) {
        lastProps = props
        lastOwn = ownProps
        failure = undefined
      }
    } catch (error) {
      if (!lastOwn || !sameProps(ownProps, lastOwn)) throw error
      if (!failure || !Object.is(failure.state, state)) {
        console.error(
          `An error occurred in \`mapStateToProps\` (or a selector) of the \`connect()\`-ed component "${displayName}".`,
          error,
        )
      }
      failure = { state }
    }
    return lastProps
  }
}
