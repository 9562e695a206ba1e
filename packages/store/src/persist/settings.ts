import { assertFunction, ensure } from '../core/assert.ts'
import { isFunction } from '../values/kinds.ts'
import type { PersistOptions, Serializer } from './types.ts'

/** The options, checked and with their defaults. The default storage is looked for only later. */
export interface Settings<S> extends PersistOptions<S> {
  version: number
  serializer: Serializer
  throttle: number
  /** Never throws. */
  onError: (error: unknown) => void
}

/** The longest delay that `setTimeout` can hold. */
const MAX_DELAY = 2 ** 31 - 1

/** Checks the options, and throws a TypeError that names the first wrong one. */
export const settingsOf = <S>(options: PersistOptions<S>): Settings<S> => {
  ensure(options && typeof options === 'object', 'options', 'an object: { key }')
  const { key, storage, version = 0, migrate, decode, serializer = JSON, throttle = 0 } = options
  const { onError = (error: unknown) => console.error(error) } = options
  ensure(key && typeof key === 'string', 'key', 'a string that is not empty')
  ensure(
    storage === undefined || (isFunction(storage?.getItem) && isFunction(storage.setItem)),
    'storage',
    'an object with getItem and setItem',
  )
  ensure(Number.isSafeInteger(version) && version >= 0, 'version', 'a whole number, 0 or more')
  ensure(
    isFunction(serializer?.stringify) && isFunction(serializer.parse),
    'serializer',
    'an object with stringify and parse',
  )
  ensure(
    typeof throttle === 'number' && throttle >= 0 && throttle <= MAX_DELAY,
    'throttle',
    'a number of milliseconds',
  )
  if (migrate !== undefined) assertFunction(migrate, 'migrate')
  if (decode !== undefined) assertFunction(decode, 'decode')
  assertFunction(onError, 'onError')

  const report = (error: unknown): void => {
    try {
      onError(error)
    } catch (failure) {
      console.error(failure, error)
    }
  }
  return { key, storage, version, migrate, decode, serializer, throttle, onError: report }
}
