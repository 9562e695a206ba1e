import { assertFunction, ensure } from '../core/assert.ts'
import type { VersionOptions } from './types.ts'

/** Checks the options object, the option that names the saved state, and `version`. */
export const checkOptions = <Name extends string>(
  options: Pick<VersionOptions<unknown>, 'version'> & Record<Name, string>,
  name: Name,
): void => {
  ensure(options && typeof options === 'object', 'options', `an object: { ${name} }`)
  const { version = 0 } = options
  ensure(options[name] && typeof options[name] === 'string', name, 'a string that is not empty')
  ensure(Number.isSafeInteger(version) && version >= 0, 'version', 'a whole number, 0 or more')
}

/** Checks that each of the named options is a function, if it is given. */
export const checkFunctions = <Options>(
  options: Options,
  names: (keyof Options & string)[],
): void => {
  for (const name of names) if (options[name] !== undefined) assertFunction(options[name], name)
}

/** Makes an `onError` that is always there, and never throws. */
export const reporterOf =
  (
    onError: (error: unknown) => void = (error) => console.error(error),
  ): ((error: unknown) => void) =>
  (error) => {
    try {
      onError(error)
    } catch (failure) {
      console.error(failure, error)
    }
  }
