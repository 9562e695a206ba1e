import type { IO, Unsubscribe } from '@carafe/store'
import * as React from 'react'

/**
 * On React 19.2, every renderer but the DOM's leaves out the clean-up of insertion effects when it removes
 * a hidden component. Activity has ended its other effects by then, so nothing tells of the removal.
 */
const HIDES_REMOVALS = React.version.startsWith('19.2.')

/** What a hook keeps connected. */
export interface Lifetime {
  /** Whether its passive effects are running, as they are unless it is removed or in a hidden Activity. */
  isActive?: boolean
  /** Whether its layout effects are running, as they are unless it is removed or hidden in any way. */
  visible?: boolean
}

/** Whether it may have been removed with no clean-up. Only a render would prove that it has not. */
export const mayBeRemoved = ({ isActive, visible }: Lifetime): boolean =>
  HIDES_REMOVALS && !isActive && !visible

/**
 * Keeps something connected from the commit that mounts a component, ahead of all layout effects,
 * until it unmounts, and also while Suspense or Activity hides it. `connect` must be idempotent.
 */
export const useLifetime = (lifetime: Lifetime, connect: IO<Unsubscribe>): void => {
  React.useInsertionEffect(connect, [connect])
  React.useEffect(() => {
    // Before 19.2, no renderer cleans up that effect in a component removed while hidden. All clean up
    // this one, which cannot stand in from 19.2 on, where hiding an Activity ends it too.
    if (!('Activity' in React)) return connect()
    lifetime.isActive = true
    return () => void (lifetime.isActive = false)
  }, [lifetime, connect])
}
