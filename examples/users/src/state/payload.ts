import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as D from 'io-ts/Decoder'
import type { Names, User } from './user.ts'

/** Makes a value of what the API sent, or says why it cannot. */
export type Decode<A> = (payload: unknown) => E.Either<Error, A>

const name = pipe(
  D.string,
  D.refine((text): text is string => text.trim() !== '', 'a name'),
)

const account = pipe(
  D.struct({ id: D.number, first_name: name, last_name: name, role: D.string }),
  D.intersect(D.partial({ picture: D.nullable(D.string) })),
)

const toUser = ({ id, first_name, last_name, picture }: D.TypeOf<typeof account>): User => ({
  id,
  firstName: first_name,
  lastName: last_name,
  picture: O.fromNullable(picture),
})

const toError = (cause: D.DecodeError): Error =>
  new Error('The API sent something unexpected.', { cause: D.draw(cause) })

/** Reads one account. */
export const decodeUser: Decode<User> = flow(account.decode, E.bimap(toError, toUser))

/** Reads a list of accounts, and leaves the admins out. */
export const decodeUsers: Decode<readonly User[]> = flow(
  D.array(account).decode,
  E.bimap(toError, (accounts) => accounts.filter(({ role }) => role !== 'admin').map(toUser)),
)

/** Reads the reason that comes with a refusal. */
export const decodeRefusal: (payload: unknown) => Error = flow(
  D.struct({ message: D.string }).decode,
  E.match(toError, ({ message }) => new Error(message)),
)

/** The body of a request for a new account. */
export const encodeNames = ({ firstName, lastName }: Names): string =>
  JSON.stringify({ first_name: firstName, last_name: lastName })
