import { Subscriber, type UseSelector } from '@carafe/store/connect'
import { useMemo, useSyncExternalStore } from 'react'

/** Gives what the selector makes of the source, and renders again only when that changes. */
export const useSelector: UseSelector = (selector, source, options) => {
  const subscriber = useMemo(() => new Subscriber(source), [source])
  return useSyncExternalStore(
    subscriber.subscribe,
    () => subscriber.select(selector, options),
    () => subscriber.select(selector, options, true),
  )
}
