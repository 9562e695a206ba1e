import { paces } from '../method/settings.ts'
import { check, inTurn, steady, type Scenario, type Step } from '../page/steps.ts'
import type { Counter } from './stores.ts'

// Listeners of several kinds, as in an app. With one kind the engine would inline it into the store.
let heard = 0
const listenerKinds = [
  () => (count: number) => void (heard = (heard + count) | 0),
  () => (count: number) => void (heard = (count + heard) | 0),
]

const subscribeAll = (counter: Counter, listeners: number): (() => void)[] =>
  Array.from({ length: listeners }, (_, index) => counter.subscribe(listenerKinds[index % 2]!()))

const checkListeners = (counter: Counter, expected: number): void => {
  heard = 0
  counter.increment()
  check('sum of what the listeners heard', heard, expected | 0)
}

function* updates(name: 'one' | 'thousand', counter: Counter, listeners: number): Generator<Step> {
  subscribeAll(counter, listeners)
  let count = 0
  // A call lasts nanoseconds, so the harness's own loop must not come between any two.
  const calls = 1000 / listeners
  const work = (): void => {
    for (let done = 0; done < calls; done++) counter.increment()
    count += calls
  }
  const { cases, measure } = steady(name, work, paces.store)
  yield { cases, measure: async (watch) => ({ [name]: (await measure(watch))[name]! / calls }) }
  checkListeners(counter, listeners * (count + 1))
}

/** A counter with no view. */
export const scenario: Scenario<() => Counter> = async function* (create) {
  yield* updates('one', create(), 1)
  yield* updates('thousand', create(), 1000)

  const counter = create()
  let cancels: (() => void)[] = []
  const subscribe = (): void => void (cancels = subscribeAll(counter, 10_000))
  const cancel = (): void => cancels.forEach((cancel) => cancel())
  yield inTurn(['subscribe', 'cancel'], [subscribe, cancel], paces.context)
  checkListeners(counter, 0)
}
