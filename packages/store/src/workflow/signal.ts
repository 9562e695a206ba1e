import { ensure } from '../core/assert.ts'
import { isFunction } from '../values/kinds.ts'
import type { AbortOptions } from './types.ts'

/** Checks the options. A signal passed in their place would otherwise be ignored in silence. */
export const signalOf = (options: AbortOptions | undefined): AbortSignal | undefined => {
  if (options == null) return undefined
  ensure(typeof options === 'object' && !('aborted' in options), 'options', 'an object: { signal }')
  const { signal } = options
  ensure(signal == null || isFunction(signal.addEventListener), 'signal', 'an AbortSignal')
  return signal
}

/** Why a signal was aborted. Older signals, such as React Native's, have no `reason` of their own. */
export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined
    ? Object.assign(Error('The operation was aborted'), { name: 'AbortError' })
    : signal.reason
