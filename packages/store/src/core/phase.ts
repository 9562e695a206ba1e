// What the other folders may ask of the runtime, and tell it.

import { runtime } from './runtime.ts'
import type { IO, Reducer } from './types.ts'

/** Stands for the outermost transaction under way, if there is one. */
export const currentTransaction = (): object | undefined => runtime.journal

export const inTransaction = (): boolean => !!runtime.journal

/** Has `undo` run if the current transaction fails. Outside of one it does nothing. */
export const onRollback = (undo: IO<unknown>): void => void runtime.journal?.push(undo)

/** Names the place that the running code is in, if `apply` is refused there. */
export const updatesRefusedIn = (): 'reducer' | 'listener loop' | false | undefined =>
  runtime.inside_

/** Whether an update made now would be taken, and nothing read now can be rolled back. */
export const isSettled = (): boolean => !runtime.journal && !runtime.inside_

/** Runs an effect now if all is settled, and otherwise once the running code has ended. */
export const whenSettled = (effect: IO<void>): void =>
  isSettled() ? effect() : void Promise.resolve().then(effect)

/** Runs a reducer on a state without committing it, under the rules that `apply` has for reducers. */
export const runAsReducer = <S>(reducer: Reducer<S>, state: S): S => {
  if (runtime.inside_) throw Error('apply inside a ' + runtime.inside_)
  runtime.inside_ = 'reducer'
  try {
    return reducer(state)
  } finally {
    runtime.inside_ = false
  }
}

/** During a delivery: adds an error to those that it throws at its end. */
export const failDelivery = (error: Error): void => void runtime.errors!.push(error)

/** Notes that a view's selector or mapper has thrown. */
export const noteViewFailure = (): void => void (runtime.lastFailure_ = {})

/** A different value after each `noteViewFailure`. */
export const lastViewFailure = (): object | undefined => runtime.lastFailure_

/** The one object of that name for all copies on the page: the first that was offered. */
export const sharedAs = <A extends object>(name: string, offer: A): A =>
  ((runtime as unknown as Record<string, A | undefined>)[name] ??= offer)
