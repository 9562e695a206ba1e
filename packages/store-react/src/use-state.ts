import { Subscriber, type Hooks } from '@carafe/store/connect'
import { useMemo, useSyncExternalStore } from 'react'

const identity = <S>(state: S): S => state

/** With no selector, one function can read for every render, and React then has no effect to run. */
class StateSubscriber<S> extends Subscriber<S> {
  read = (): S => this.select(identity)
}

/** Gives the source's state, and renders again when it changes. */
export const useState: Hooks['useState'] = (source, options) => {
  const subscriber = useMemo(() => new StateSubscriber(source), [source])
  return useSyncExternalStore(
    subscriber.subscribe,
    options === undefined ? subscriber.read : () => subscriber.select(identity, options),
    () => subscriber.select(identity, options, true),
  )
}
