import { assertFunction, ensure } from '../core/assert.ts'
import type { Root } from '../protocol.ts'
import { internalsOf } from '../core/internals.ts'
import type { IO } from '../core/types.ts'
import { holdingIn, type Holding, type Path } from '../derived/place.ts'
import { isFunction, isThenable } from '../values/kinds.ts'
import type { PersistOptions, Serializer } from './types.ts'

/** The options, checked and with their defaults. The default storage is looked for only later. */
export interface Settings<S> extends Omit<PersistOptions<S>, 'defaults'> {
  /** The creation state. A part has no place in it if its container came later. */
  creation: IO<Holding<S>>
  defaults: IO<Holding<S>>
  version: number
  serializer: Serializer
  throttle: number
  /** Never throws. */
  onError: (error: unknown) => void
}

/** The longest delay that `setTimeout` can hold. */
const MAX_DELAY = 2 ** 31 - 1

/** Checks the options, and throws a TypeError that names the first wrong one. */
export const settingsOf = <S>(options: PersistOptions<S>, path: Path): Settings<S> => {
  ensure(options && typeof options === 'object', 'options', 'an object: { key }')
  const { key, storage, version = 0, migrate, decode, serializer = JSON, throttle = 0 } = options
  const {
    merge,
    defaults,
    adopt,
    onClear,
    onError = (error: unknown) => console.error(error),
  } = options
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
  const steps = { migrate, decode, merge, adopt }
  const hasLock = storage?.withLock !== undefined
  ensure(!hasLock || isFunction(storage.withLock), 'storage.withLock', 'a function')
  for (const [name, value] of Object.entries({ ...steps, defaults, onClear })) {
    if (value !== undefined) assertFunction(value, name)
  }
  assertFunction(onError, 'onError')

  const report = (error: unknown): void => {
    try {
      onError(error)
    } catch (failure) {
      console.error(failure, error)
    }
  }
  const creation = (): Holding<S> =>
    holdingIn(path, (internalsOf(path.root) as Root<unknown>).initial_) as Holding<S>
  return {
    ...steps,
    key,
    storage,
    version,
    serializer,
    throttle,
    creation,
    defaults: defaults ? () => ({ value: defaults() }) : creation,
    onClear:
      onClear &&
      (() => {
        const result: unknown = onClear()
        if (isThenable(result)) result.then(null, report)
      }),
    onError: report,
  }
}
