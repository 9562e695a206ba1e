import { create } from '../core/create.ts'
import { named, standingFor } from '../core/origin.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { follow } from '../core/subscription.ts'
import type { Commit, Readable, Store } from '../core/types.ts'
import { derive } from '../derived/derive.ts'
import { shallow } from '../derived/stack.ts'
import { replay, type Guess } from './guesses.ts'
import { keepEqual } from './keep-equal.ts'

/** The guesses, replayed on the confirmed state. */
export interface Shown<S> {
  state: Readable<S>
  /** Takes note of the first run of the guess that has just been added, which spares a replay. */
  noteGuess: (commit: Commit<S>) => void
}

export const createShown = <S>(
  confirmed: Store<S>,
  guesses: Readable<readonly Guess<S>[]>,
): Shown<S> => {
  let fresh: Commit<S> | undefined
  /** For observers: stores that go through the same states, with real commits. */
  const mirrors = new Set<Store<S>>()

  const state = derive<S>(shallow, [confirmed, guesses], (inputs, onScreen) => {
    if (fresh) return fresh.after
    const [base, pending] = inputs as [S, Guess<S>[]]
    const next = replay(pending, base)
    try {
      return keepEqual(next, onScreen, base) as S
    } catch {
      // A guess has made a cycle, in which there is no end to compare.
      return next
    }
  })

  const catchUp = (mirror: Store<S>, target: S): void => {
    const before = mirror.read()
    if (Object.is(before, target)) return
    // The target has every guess in it, so it is of no use on a screen that waits for one of them.
    mirror.apply(named('confirmed', (old) => (Object.is(old, before) ? target : old)))()
  }

  const mirror: Derivation<S>['mirror'] = () => {
    const store = create(state.read)()
    const stop = follow(state, () => catchUp(store, state.read()))
    mirrors.add(store)
    return [store, () => void (mirrors.delete(store) && stop())]
  }
  Object.assign(state[KEY], { mirror, whole: confirmed })

  return {
    state,
    noteGuess: (commit) => {
      const { reducer, before, after } = commit
      fresh = commit
      state.read()
      fresh = undefined
      for (const store of [...mirrors]) {
        catchUp(store, before)
        store.apply(
          standingFor(reducer, (old) => (Object.is(old, before) ? after : reducer(old))),
        )()
      }
    },
  }
}
