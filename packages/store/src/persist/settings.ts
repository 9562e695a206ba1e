import { assertFunction, ensure } from '../core/assert.ts'
import type { Path } from '../derived/place.ts'
import { checkFunctions, checkOptions } from '../saving/checks.ts'
import { savingSettings, type SavingSettings } from '../saving/settings.ts'
import { isFunction } from '../values/kinds.ts'
import type { PersistOptions, PersistStorage, Serializer } from './types.ts'

/** The options, checked and with their defaults. The default storage is looked for only later. */
export interface Settings<S>
  extends SavingSettings<S>, Pick<PersistOptions<S>, 'key' | 'storage' | 'adopt'> {
  serializer: Serializer
  throttle: number
}

/** The longest delay that `setTimeout` can hold. */
const MAX_DELAY = 2 ** 31 - 1

/** Checks the `storage` option, if it is given. */
export const assertStorage = (storage: PersistStorage | undefined): void =>
  ensure(
    storage === undefined || (isFunction(storage?.getItem) && isFunction(storage.setItem)),
    'storage',
    'an object with getItem and setItem',
  )

/** Checks the options, and throws a TypeError that names the first wrong one. */
export const settingsOf = <S>(options: PersistOptions<S>, path: Path): Settings<S> => {
  checkOptions(options, 'key')
  const { key, storage, adopt, serializer = JSON, throttle = 0 } = options
  assertStorage(storage)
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
  if (storage?.withLock !== undefined) assertFunction(storage.withLock, 'storage.withLock')
  checkFunctions(options, ['adopt'])
  return { ...savingSettings(options, path), key, storage, adopt, serializer, throttle }
}
