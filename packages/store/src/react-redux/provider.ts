import { ensure } from '../core/assert.ts'
import { isFunction } from '../values/kinds.ts'
import type { IO } from '../core/types.ts'
import type { Framework, NativeContext } from '../views/framework.ts'
import type { ReduxStore } from './context.ts'
import { createSubscription } from './subscription.ts'
import type { ProviderProps } from './types.ts'

type Props = ProviderProps<ReduxStore, unknown, NativeContext, unknown>
type UseEffect = (effect: IO<IO<void>>, inputs: unknown[]) => void

export const createProvider = (
  framework: Framework,
  usualContext: NativeContext,
): ((props: Props) => unknown) =>
  function Provider({
    store,
    serverState,
    context,
    children,
    stabilityCheck = 'once',
    identityFunctionCheck = 'once',
  }) {
    const [value, start] = framework.useMemo(() => {
      ensure(isFunction(store?.getState), 'Provider: store', 'a Redux store, with getState')
      const rendered = store.getState()
      const subscription = createSubscription((listener) => store.subscribe(listener))
      const getServerState = serverState == null ? undefined : () => serverState
      const start = (): IO<void> => {
        subscription.onStateChange = subscription.notifyNestedSubs
        subscription.trySubscribe()
        // Children mount first, and may have dispatched.
        if (rendered !== store.getState()) subscription.notifyNestedSubs()
        return () => {
          // Children unmount last, and what they dispatch then reaches nobody.
          subscription.onStateChange = undefined
          subscription.tryUnsubscribe()
        }
      }
      const value = { store, subscription, getServerState, stabilityCheck, identityFunctionCheck }
      return [value, start] as const
    }, [store, serverState, stabilityCheck, identityFunctionCheck])

    ;(framework.useLayoutEffect as UseEffect)(start, [start])
    return framework.createElement((context || usualContext).Provider as never, { value }, children)
  }
