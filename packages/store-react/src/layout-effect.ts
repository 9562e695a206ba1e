import * as React from 'react'

/**
 * A layout effect of which React 18 does not warn on a server. React attaches and detaches an
 * imperative handle exactly when it runs and cleans up layout effects, and says nothing of it there.
 */
const useQuietLayoutEffect: typeof React.useLayoutEffect = (effect, inputs) => {
  const ref = React.useMemo(() => {
    let cleanUp: ReturnType<typeof effect>
    return (isAttached: true | null): void => {
      if (isAttached) cleanUp = effect()
      else cleanUp?.()
    }
  }, inputs!)
  React.useImperativeHandle(ref, () => true as const, [])
}

/** With no `document`, this may be a server, or else React Native or a test renderer. */
export const useLayoutEffect: typeof React.useLayoutEffect =
  typeof document === 'undefined' ? useQuietLayoutEffect : React.useLayoutEffect
