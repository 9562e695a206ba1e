import type { Either } from 'fp-ts/lib/Either.js'
import type { IOEither } from 'fp-ts/lib/IOEither.js'
import type { State } from 'fp-ts/lib/State.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { assertFunction, assertStore, ensure } from '../core/assert.ts'
import { named } from '../core/origin.ts'
import type { IO, Reducer, Store } from '../core/types.ts'

const assertEither = (value: Either<unknown, unknown> | undefined, subject: string): void =>
  ensure(value?._tag === 'Left' || value?._tag === 'Right', subject, 'an Either')

/**
 * Runs a `State` computation on the store, as one update, and gives its result.
 *
 * @example
 * const takeId = applyState(nextId, (id) => [id, id + 1])
 */
export const applyState = <S, A>(store: Store<S>, computation: State<NoInfer<S>, A>): IO<A> => {
  assertStore(store, 'store')
  assertFunction(computation, 'computation')
  return () => {
    // Tools may run a reducer again. The result is that of the run that was committed: the first.
    let first: { result: A } | undefined
    store.apply(
      named(computation.name, (state: S) => {
        const pair = computation(state)
        ensure(
          Array.isArray(pair) && pair.length === 2,
          'The result of computation',
          'a pair: [result, state]',
        )
        first ??= { result: pair[0] }
        return pair[1]
      }),
    )()
    return first!.result
  }
}

/** Applies a reducer that may refuse, and gives its result. A Left leaves the state alone. */
export const applyEither = <S, E>(
  store: Store<S>,
  reducer: (state: NoInfer<S>) => Either<E, NoInfer<S>>,
): IOEither<E, S> => {
  assertStore(store, 'store')
  assertFunction(reducer, 'reducer')
  return () => {
    let first: Either<E, S> | undefined
    store.apply(
      named(reducer.name, (state: S) => {
        // The caller was told of a refusal, so a tool that runs the reducer again gets one too.
        if (first?._tag === 'Left') return state
        const result = reducer(state)
        assertEither(result, 'The result of reducer')
        first ??= result
        return result._tag === 'Right' ? result.right : state
      }),
    )()
    return first!
  }
}

/** Runs the task, then applies the reducer that it gives. A Left leaves the state alone. */
export const applyTaskEither = <S, E>(
  store: Store<S>,
  task: TaskEither<E, Reducer<NoInfer<S>>>,
): TaskEither<E, void> => {
  assertStore(store, 'store')
  assertFunction(task, 'task')
  return async () => {
    const result = await task()
    assertEither(result, 'The result of task')
    if (result._tag === 'Left') return result
    store.apply(result.right)()
    return { _tag: 'Right', right: undefined }
  }
}
