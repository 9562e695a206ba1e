import type { IO, Unsubscribe } from '@carafe/store'
import * as React from 'react'

/**
 * Keeps something connected from the commit that mounts a component, ahead of all layout effects,
 * until it unmounts, and also while Suspense or Activity hides it. `connect` must be idempotent.
 */
export const useLifetime = (connect: IO<Unsubscribe>): void => {
  React.useInsertionEffect(connect, [connect])
  // Before 19.2, React does not clean up that effect in a component removed while hidden. It does
  // clean up this one, which is of no use from 19.2 on, where hiding an Activity ends it too.
  React.useEffect(() => ('Activity' in React ? undefined : connect()), [connect])
}
