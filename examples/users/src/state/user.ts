import * as E from 'fp-ts/Either'
import { constant, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'

/** What it takes to make a user. */
export interface Names {
  readonly firstName: string
  readonly lastName: string
}

/** Someone on the list. Neither name is blank. */
export interface User extends Names {
  readonly id: number
  readonly picture: O.Option<string>
}

/** Which of the two names. */
export type Field = keyof Names

/** The names, in the order in which they are asked for. */
export const FIELDS: readonly Field[] = ['firstName', 'lastName']

/** The first name, then the last. */
export const fullName = ({ firstName, lastName }: Names): string => `${firstName} ${lastName}`

/** The address of the user's picture, or of the default one. */
export const pictureOf = (user: User): string =>
  pipe(user.picture, O.getOrElse(constant('/pictures/default.svg')))

/** The fields that are still blank. */
export const missingFields = (names: Names): readonly Field[] =>
  FIELDS.filter((field) => names[field].trim() === '')

/** Gives the names trimmed, or else the fields that are missing. */
export const validateNames = (names: Names): E.Either<ReadonlyNonEmptyArray<Field>, Names> => {
  const missing = missingFields(names)
  return RA.isNonEmpty(missing)
    ? E.left(missing)
    : E.right({ firstName: names.firstName.trim(), lastName: names.lastName.trim() })
}
