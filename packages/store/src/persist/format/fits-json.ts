import { findDamage } from '../../values/json.ts'

declare const process: { env: { NODE_ENV?: string } }

const adviceFor = (kind: string): string => {
  if (kind === 'a table')
    return 'Give persist tableSerializer from @carafe/store/table as its serializer, or use database'
  return kind === 'a hole'
    ? 'A write past the end of an array leaves holes, as through at(rows, index) once that row has gone'
    : 'Use the serializer option of persist, for instance with superjson or devalue'
}

/** Throws if JSON would damage the state that is to be saved under a key. */
export const assertFitsJson = (key: string, state: unknown): void => {
  const damage = state !== undefined && findDamage(state)
  if (!damage) return
  const [kind, path] = damage
  let message = `"${key}" was not saved: JSON would damage state${path} (${kind})`
  try {
    if (process.env.NODE_ENV !== 'production') message += '. ' + adviceFor(kind)
  } catch {
    // No `process`.
  }
  throw TypeError(message)
}
