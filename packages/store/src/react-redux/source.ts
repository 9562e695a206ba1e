import type { IO, Readable } from '../core/types.ts'
import type { Framework } from '../views/framework.ts'
import type { ContextValue, ReduxStore } from './context.ts'
import { COUNTED, notifications, type Listen } from './subscription.ts'

/** A Redux store as the engine sees it from one place in the tree. */
export interface Source extends Readable<unknown> {
  /**
   * A number that stays the same for as long as the state does. Thousands of hooks store a number far
   * more cheaply than each fresh state, of which the garbage collector has to keep track.
   */
  versionOf: (state: unknown) => number
  /** The framework to read it through, which knows when the server's state is wanted. */
  framework: Framework
}

const listenTo = ({ store, subscription }: ContextValue): Listen => {
  if (subscription && COUNTED in subscription) return subscription.addNestedSub
  return (listener) => {
    const counted = (): void => {
      notifications.count++
      listener()
    }
    return subscription ? subscription.addNestedSub(counted) : store.subscribe(counted)
  }
}

/** The engine takes a foreign source's `read` for its server state, so `read` has to give both. */
const withServerState = (source: Source, getServerState: IO<unknown>): Source => {
  const { framework } = source
  let current = source.read
  return {
    ...source,
    read: () => current(),
    versionOf: (state) => (Object.is(state, getServerState()) ? 0 : source.versionOf(state)),
    framework: {
      ...framework,
      useSyncExternalStore: (subscribe, read, readForServer) =>
        framework.useSyncExternalStore(subscribe, read, () => {
          current = getServerState
          try {
            return readForServer()
          } finally {
            current = source.read
          }
        }),
    },
  }
}

const createSource = (framework: Framework, context: ContextValue): Source => {
  const { store, getServerState } = context
  const listen = listenTo(context)
  let last: unknown
  let version = 1
  const source: Source = {
    read: () => store.getState(),
    versionOf: (state) => {
      if (!Object.is(state, last)) {
        last = state
        version++
      }
      return version
    },
    subscribe: (listener) => () => listen(listener as IO<void>),
    framework,
  }
  return getServerState ? withServerState(source, getServerState) : source
}

/** Gives the one source of a context value, or else of a store that is used without a Provider. */
export type SourceOf = (store: ReduxStore, context?: ContextValue) => Source

export const createSourceCache = (framework: Framework): SourceOf => {
  const sources = new WeakMap<object, Source>()
  return (store, context) => {
    let source = sources.get(context ?? store)
    if (!source) {
      source = createSource(framework, context ?? { store })
      sources.set(context ?? store, source)
    }
    return source
  }
}
