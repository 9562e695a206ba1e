import { liftAndApply, type Reducer } from '@carafe/store'
import { latest } from '@carafe/store/workflow'
import { pipe } from 'fp-ts/function'
import * as T from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import type { Names, User } from '../state/user.ts'
import { addUser, failLoading, isLoaded, receiveUsers, startLoading } from '../state/users.ts'
import type { State } from '../state/users.ts'
import { store } from '../store.ts'
import { getUsers, postUser } from './api.ts'

const add = liftAndApply(addUser, store)

const fetchUsers = (signal: AbortSignal): Promise<Reducer<State>> =>
  pipe(getUsers(signal), TE.match(failLoading, receiveUsers))()

// A new run aborts the one before, so a slow old answer never replaces a newer one.
const refresh = latest(store, fetchUsers)

/** Loads the list. It never rejects: a failure becomes the state. */
export const load: T.Task<void> = pipe(
  T.fromIO(store.apply(startLoading)),
  T.flatMap(() => refresh()),
)

/** Saves a user and shows it. A failure goes to the caller, and leaves the list alone. */
export const create = (names: Names): TE.TaskEither<Error, User> =>
  pipe(
    postUser(names),
    // A list that is still on its way may have left the API before this user was saved.
    TE.tapTask((user) => (isLoaded(store.read()) ? T.fromIO(add(user)) : load)),
  )
