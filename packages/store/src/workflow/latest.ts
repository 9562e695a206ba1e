import { assertFunction, assertStore } from '../core/assert.ts'
import { named } from '../core/origin.ts'
import type { IO, Reducer, Store, Task } from '../core/types.ts'

/**
 * Makes a service of which only the newest run counts. A new run aborts the one before, which then
 * resolves without applying anything. The newest run's failure rejects its Task. `cancel` aborts the
 * current run in the same way, and starts none.
 *
 * @example
 * const search = latest(results, async (signal, query: string) => {
 *   const found = await fetchResults(query, signal)
 *   return () => found
 * })
 * await search('carafe')()
 */
export const latest = <S, Args extends unknown[], R extends Reducer<S> = Reducer<S>>(
  store: Store<S>,
  // With a type parameter of its own, a reducer such as `() => 'Loading'` keeps its literal type.
  work: (signal: AbortSignal, ...args: Args) => Promise<R>,
): ((...args: Args) => Task<void>) & { cancel: IO<void> } => {
  assertStore(store, 'store')
  assertFunction(work, 'work')
  let running: AbortController | undefined

  const run = async (controller: AbortController, args: Args): Promise<void> => {
    const { signal } = controller
    let reducer: Reducer<S>
    try {
      reducer = await work(signal, ...args)
    } finally {
      if (running === controller) running = undefined
    }
    if (signal.aborted) return
    assertFunction(reducer, 'The result of work')
    store.apply(named(reducer.name || work.name, (state) => reducer(state)))()
  }

  const service =
    (...args: Args): Task<void> =>
    () =>
      new Promise((resolve, reject) => {
        const previous = running
        const controller = (running = new AbortController())
        // Once the promise has resolved, nothing that the work goes on to do can reject it.
        controller.signal.addEventListener('abort', () => resolve())
        previous?.abort()
        // A listener of that abort may have started a run that is newer still.
        if (running === controller) run(controller, args).then(resolve, reject)
      })

  const cancel = (): void => {
    const current = running
    // First, since a listener of the abort may start a run.
    running = undefined
    current?.abort()
  }

  return Object.assign(service, { cancel })
}
