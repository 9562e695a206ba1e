import { hasField } from '../../values/fields.ts'
import { isPlainObject } from '../../values/kinds.ts'

const missingPaths = (loaded: unknown, expected: unknown, ancestors: unknown[]): string[] => {
  if (!isPlainObject(loaded) || !isPlainObject(expected) || ancestors.includes(expected)) return []
  return Object.keys(expected).flatMap((key) => {
    // JSON leaves out a key that holds `undefined`, and it reads the same afterwards.
    if (!hasField(loaded, key)) return expected[key] === undefined ? [] : [key]
    const below = missingPaths(loaded[key], expected[key], [...ancestors, expected])
    return below.map((path) => `${key}.${path}`)
  })
}

/** For development: warns of a loaded state that lacks keys of the creation state. */
export const warnOfMissingKeys = (key: string, loaded: unknown, creation: unknown): void => {
  const paths = missingPaths(loaded, creation, [])
  if (!paths.length) return
  console.warn(
    `The state saved under "${key}" lacks keys that the store was created with: ${paths.join(', ')}. ` +
      'They are now undefined. To fill them in, give persist `merge: withDefaults`, from ' +
      '@carafe/store/persist. If they are meant to be absent, give it `merge: (loaded) => loaded`.',
  )
}
