import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as TE from 'fp-ts/TaskEither'
import { decodeRefusal, decodeUser, decodeUsers, encodeNames } from '../state/payload.ts'
import type { Names, User } from '../state/user.ts'
import { settings } from '../store.ts'

/** Gives the body of a good answer. Every other outcome is an Error that is fit to show. */
const request = (init: RequestInit): TE.TaskEither<Error, unknown> =>
  pipe(
    TE.tryCatch(
      async () => {
        const outage = String(settings.read().outage)
        const headers = { 'content-type': 'application/json', 'x-outage': outage }
        const response = await fetch('/api/users', { ...init, headers })
        const body: unknown = await response.json()
        return { ok: response.ok, body }
      },
      (cause) => new Error('The API could not be reached.', { cause }),
    ),
    TE.flatMapEither(({ ok, body }) => (ok ? E.right(body) : E.left(decodeRefusal(body)))),
  )

/** Asks for the users. */
export const getUsers = (signal: AbortSignal): TE.TaskEither<Error, readonly User[]> =>
  pipe(request({ signal }), TE.flatMapEither(decodeUsers))

/** Asks for a new user. */
export const postUser = (names: Names): TE.TaskEither<Error, User> =>
  pipe(request({ method: 'POST', body: encodeNames(names) }), TE.flatMapEither(decodeUser))
