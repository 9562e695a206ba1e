import type { IO } from '../core/types.ts'

/** A debugging aid never makes `apply` fail, whatever it makes of a state. */
export const attempt = (effect: IO<void>): void => {
  try {
    effect()
  } catch (error) {
    console.error(error)
  }
}
