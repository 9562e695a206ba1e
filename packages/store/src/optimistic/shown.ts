import { create } from '../core/create.ts'
import { named, standingFor } from '../core/origin.ts'
import { onRollback } from '../core/phase.ts'
import { follow } from '../core/subscription.ts'
import type { Readable, Reducer, Store } from '../core/types.ts'
import { derive } from '../derived/derive.ts'
import { shallow } from '../derived/stack.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { queueOf, type Queue } from '../values/queue.ts'
import type { Log } from './log.ts'
import { replay, run, type Replay, type Run } from './replay.ts'

/** A log, replayed on the confirmed state. */
export interface Shown<S> {
  state: Readable<S>
  /** What each record of the log does to today's state. */
  runs: () => Queue<Run<S>>
  /**
   * Takes the first run of the record that has just been appended, which spares a second. Observers
   * hear of it as `reducer`, by default the record's. Delivery has to be held.
   */
  noteEdit: (first: Run<S>, reducer?: Reducer<S>) => void
  /** Replays all of a log that has just changed, through `perform`. Delivery has to be held. */
  rerun: (perform: typeof run<S>) => void
}

/** `logOf` gives the records to show, of what `source` holds, on a confirmed state. It must be pure. */
export const createShown = <S, Source>(
  confirmed: Readable<S>,
  source: Readable<Source>,
  logOf: (source: Source, confirmed: S) => Log<S>,
): Shown<S> => {
  /** Absent while nothing waits, so that no past state is held. */
  let last: Replay<S> | undefined
  /** Runs that have been made already, while they are being handed over. */
  let prepared: Run<S>[] = []
  /** For observers: stores that go through the same states, with real commits. */
  const mirrors = new Set<Store<S>>()

  const remember = (next: Replay<S> | undefined): void => {
    const earlier = last
    onRollback(() => (last = earlier))
    last = next
  }

  const state = derive<S>(shallow, [confirmed, source], (inputs) => {
    const base = inputs[0] as S
    const log = logOf(inputs[1] as Source, base)
    if (!log.size) return (remember(undefined), base)
    const known = new Map(prepared.map((one) => [one.record, one]))
    remember(
      replay(last, base, log, (record, before) => {
        const one = known.get(record)
        return one && Object.is(one.before, before) ? one : run(record, before)
      }),
    )
    return last!.state
  })

  const handOver = (runs: Run<S>[]): void => {
    prepared = runs
    try {
      state.read()
    } finally {
      prepared = []
    }
  }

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
    runs: () => (state.read(), last?.runs ?? queueOf()),
    noteEdit: (first, reducer = first.record.reducer) => {
      const { before, after } = first
      handOver([first])
      for (const store of [...mirrors]) {
        catchUp(store, before)
        store.apply(
          standingFor(reducer, (old) => (Object.is(old, before) ? after : reducer(old))),
        )()
      }
    },
    rerun: (perform) => {
      const base = confirmed.read()
      const { runs } = replay(undefined, base, logOf(source.read(), base), perform)
      // No earlier run holds any longer, but the rows on screen still count.
      if (last) remember({ ...last, log: queueOf() })
      handOver(runs.items)
    },
  }
}
