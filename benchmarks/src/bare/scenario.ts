import { fastestBatch, median, timeEach, timeOnce } from '../timing.ts'
import { counters, type Counter, type CounterName } from './stores.ts'

// Runs in a Node process of its own: scenario.ts <library> <apply | subscribe> <listeners>

declare const gc: () => void

// Listeners of several kinds, as in an app. With one kind the engine would inline it into the store.
let heard = 0
const listenerKinds = [
  () => (count: number) => void (heard = (heard + count) | 0),
  () => (count: number) => void (heard = (count + heard) | 0),
]

const subscribeAll = (counter: Counter, listeners: number): (() => void)[] =>
  Array.from({ length: listeners }, (_, index) => counter.subscribe(listenerKinds[index % 2]!()))

/** Milliseconds per update. */
const apply = (counter: Counter, listeners: number): number[] => {
  subscribeAll(counter, listeners)
  const batch = Math.ceil(10_000 / listeners)
  let updates = 0
  const run = (): void => {
    for (let done = 0; done < batch; done++) counter.increment()
    updates += batch
  }
  timeEach(run, Infinity, 200)
  const time = fastestBatch(run, 5, 60) / batch
  heard = 0
  counter.increment()
  if (heard !== ((listeners * (updates + 1)) | 0)) throw new Error('A listener missed an update')
  return [time]
}

/** Milliseconds per subscription, and per cancellation in the order made. */
const subscribe = (counter: Counter, listeners: number): number[] => {
  const turns: number[][] = []
  const turn = (): void => {
    let cancels: (() => void)[] = []
    gc()
    turns.push([
      timeOnce(() => (cancels = subscribeAll(counter, listeners))),
      timeOnce(() => cancels.forEach((cancel) => cancel())),
    ])
  }
  timeEach(turn, 15, 250)
  heard = 0
  counter.increment()
  if (heard) throw new Error('A cancelled listener was called')
  return [0, 1].map((step) => median(turns.map((times) => times[step]!)) / listeners)
}

const [name, job, listeners] = process.argv.slice(2) as [CounterName, 'apply' | 'subscribe', string]
console.log(JSON.stringify({ apply, subscribe }[job](counters[name](), Number(listeners))))
