import type { Endomorphism } from 'fp-ts/Endomorphism'
import * as RA from 'fp-ts/ReadonlyArray'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Order } from './settings.ts'
import { fullName, type User } from './user.ts'

/** A list that has arrived. It is never empty. */
export interface Loaded {
  readonly users: ReadonlyNonEmptyArray<User>
}

/** The app's state. It cannot be loading and failed at once, nor loaded with nobody in it. */
export type State = 'Loading' | Error | Loaded

/** How many users the list holds at most. */
export const MAX_USERS = 10

/** Whether there is a list to show. */
export const isLoaded = (state: State): state is Loaded =>
  state !== 'Loading' && !(state instanceof Error)

/** Whether the limit has been reached. */
export const isFull = (state: State): boolean => isLoaded(state) && state.users.length >= MAX_USERS

/** The state in a few words. */
export const summary = (state: State): string => {
  if (isLoaded(state)) return `${state.users.length} of ${MAX_USERS} users`
  return state === 'Loading' ? 'Loading…' : 'Unavailable'
}

/** The users in the order in which to show them. */
export const sorted = (users: readonly User[], order: Order): readonly User[] =>
  order === 'added' ? users : users.toSorted((a, b) => fullName(a).localeCompare(fullName(b)))

/** A request for the list has gone out. */
export const startLoading: Endomorphism<State> = () => 'Loading'

/** The request for the list has failed. */
export const failLoading =
  (error: Error): Endomorphism<State> =>
  () =>
    error

/** The list has arrived. One with nobody in it counts as a failure. */
export const receiveUsers = (received: readonly User[]): Endomorphism<State> => {
  const users = RA.takeLeft(MAX_USERS)(received)
  return RA.isNonEmpty(users) ? () => ({ users }) : failLoading(new Error('There are no users.'))
}

/** Appends a user, if there is a list that has room and does not hold that user yet. */
export const addUser =
  (user: User): Endomorphism<State> =>
  (state) =>
    isLoaded(state) && !isFull(state) && !state.users.some(({ id }) => id === user.id)
      ? { users: RA.append(user)(state.users) }
      : state
