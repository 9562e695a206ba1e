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
