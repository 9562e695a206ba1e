import { assertStore } from '../core/assert.ts'
import { afterEachReducer } from '../core/commits.ts'
import type { Root, Derivation } from '../protocol.ts'
import { internalsOf } from '../core/internals.ts'
import { cancelAll } from '../core/subscription.ts'
import type { IO, Store, Unsubscribe } from '../core/types.ts'
import { observablePath } from '../derived/part-commits.ts'
import { holdingIn } from '../derived/place.ts'
import { attempt } from './attempt.ts'
import { createInspector, type Slip } from './inspector.ts'

const describe = ({ kind, path }: Slip, reducer: string, previous: string | undefined): string => {
  switch (kind) {
    case 'mutation':
      return (
        `${path} was mutated, either by ${reducer} or by other code since ` +
        `${previous ?? 'the checks began'}. Subscribers miss such a change, and a rollback keeps it. ` +
        'Change a copy, as in [...all, item] or [...all].reverse(), and return that.'
      )
    case 'promise':
      return (
        `${path} is now a promise, from ${reducer}. A reducer cannot be async: ` +
        'await the work first, and then apply its result.'
      )
    case 'hole':
      return (
        `${path} is a hole, left by ${reducer}. The usual cause is a write by index ` +
        'after the array has shrunk. Find the row by its id, or keep the rows in a table.'
      )
  }
}

/** One update can mutate thousands of rows, and the first few say it all. */
const MOST_REPORTS = 3

/**
 * For development: reports a mutated state, a reducer that returned a promise, and a write that left
 * holes in an array, to `console.error`. It changes and freezes nothing.
 *
 * @example
 * if (import.meta.env.DEV) checkReducers(store)()
 */
export const checkReducers = <S>(store: Store<S>): IO<Unsubscribe> => {
  assertStore(store, 'store')
  const path = observablePath(store)
  return () => {
    const inspect = createInspector()
    const valueIn = (state: unknown): unknown => holdingIn(path, state).value
    let previous: string | undefined

    const start = valueIn(path.root.read())
    attempt(() => inspect(start, start))
    // The stores of `optimistic` have no commits of their own, and lend a store that has.
    const [root, stopMirror] = (internalsOf(path.root) as Derivation<unknown>).mirror?.() ?? [
      path.root,
    ]
    const stop = afterEachReducer(internalsOf(root) as Root<unknown>, (commit) =>
      attempt(() => {
        const {
          reducer: { name },
          before,
          after,
        } = commit
        const reducer = name ? `the reducer "${name}"` : 'an anonymous reducer'
        const slips = inspect(valueIn(before), valueIn(after))
        const lines = slips.slice(0, MOST_REPORTS).map((slip) => describe(slip, reducer, previous))
        if (slips.length > MOST_REPORTS) lines.push(`And ${slips.length - MOST_REPORTS} more.`)
        if (lines.length) console.error(Error(`checkReducers: ${lines.join('\n')}`))
        previous = name ? `"${name}"` : 'the previous update'
      }),
    )
    return cancelAll(stopMirror ? [stop, stopMirror] : [stop])
  }
}
