import { ensure } from '../core/assert.ts'
import { create } from '../core/create.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { named } from '../core/origin.ts'
import { runAsReducer } from '../core/phase.ts'
import type { IO, Readable, Reducer, Store } from '../core/types.ts'
import { derive } from '../derived/derive.ts'
import { sameItems } from '../derived/memoise.ts'
import { shallow } from '../derived/stack.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { isFunction } from '../values/kinds.ts'
import { push, queueOf, toArray, type Queue } from '../values/queue.ts'
import { echoedIn, keepEchoes, unechoed, type WatchedLog } from './echoes.ts'
import { createLines, type InLine } from './lines.ts'
import { without, type LogRecord } from './log.ts'
import { announceRebase, report } from './outcome.ts'
import { run, runAll } from './replay.ts'
import { createShown } from './shown.ts'
import type { Answer, AttemptKey, Change } from './types.ts'

/** The work that settles a guess, and who hears how it went. */
export interface Work<S> extends InLine {
  /** An edit of a `writable`: it is sent as its change, and not at all if that is none. */
  isEdit?: boolean
  isConfirmed?: ((state: S) => boolean) | undefined
  send: (change: Change<S>, signal: AbortSignal) => Answer<S>
  resolve?: () => void
  reject: (error: unknown, change: Change<S>) => void
}

/** A guess, its work, and the states around its first run. */
interface Attempt<S> extends LogRecord<S>, Work<S>, Change<S> {
  readonly id: number
}

/** In a store, so that a transaction rolls it back. */
interface Pending<S> extends WatchedLog<S> {
  log: Queue<Attempt<S>>
}

export interface Attempts<S> {
  state: Readable<S>
  keys: Readable<readonly AttemptKey[]>
  /** Runs a guess on the shown state, and logs it. `onLogged` comes before any listener does. */
  propose: (guess: Reducer<S>, work: Work<S>, onLogged?: IO<void>) => void
  cancel: IO<void>
}

/** Keeps a log of attempts on a confirmed store, and settles each by its work. */
export const createAttempts = <S>(confirmed: Store<S>): Attempts<S> => {
  const nothing: Pending<S> = { log: queueOf(), watched: [] }
  const pending = create(() => nothing)()
  const shown = createShown<S, Pending<S>>(confirmed, pending, unechoed)
  keepEchoes(confirmed, pending)
  let lastId = 0
  /** For edits that have waited behind a refusal: their states without the refused one. */
  const rebased = new WeakMap<LogRecord<S>, Change<S>>()

  const remove = (batch: Attempt<S>[]): void =>
    pending.apply(({ log, watched }) => ({
      log: without(log, batch),
      watched: watched.filter(({ record }) => record !== batch[0]),
    }))()

  const drop = (batch: Attempt<S>[]): void =>
    batch.forEach(({ id, reducer }) => report(reducer, { status: 'dropped', id }))

  /** Undo hears of each new run before the next, which may be an undo of it. */
  const rebase = (refused: Attempt<S>): void =>
    shown.rerun((record, state) => {
      const { id, reducer, isEdit } = record as Attempt<S>
      if (!isEdit || id < refused.id || lines.isRunning(record as Attempt<S>))
        return run(record, state)
      announceRebase(reducer)
      const again = run(record, state)
      const change = { before: state, after: again.after }
      rebased.set(record, change)
      report(reducer, { status: 'rebased', id, ...change })
      return again
    })

  /** For work that has nothing to say: the guesses themselves, unless a push has brought them. */
  const asGuessed = (batch: Attempt<S>[]): Reducer<S> => {
    const echoed = echoedIn(pending.read(), confirmed.read())
    const records = batch.filter((attempt) => !echoed.includes(attempt))
    return named(batch[0]!.reducer.name, (state) => runAll(records, state))
  }

  /** The guesses go and the answer comes in one commit. `outcome` throws if the work has failed. */
  const settle = (batch: Attempt<S>[], sent: Change<S>, outcome: () => Awaited<Answer<S>>): void =>
    holdingDelivery(() => {
      const first = batch[0]!
      try {
        const result = outcome()
        ensure(
          result === undefined || isFunction(result),
          'The result of work',
          'a reducer or undefined',
        )
        const reducer = result ?? asGuessed(batch)
        remove(batch)
        confirmed.apply(reducer)()
        const answer = result ? { ...sent, reducer: result } : undefined
        for (const one of batch) report(one.reducer, { status: 'accepted', id: one.id, answer })
        first.resolve?.()
      } catch (error) {
        remove(batch)
        drop(batch)
        rebase(first)
        first.reject(error, sent)
      }
    })

  const changeOf = (batch: Attempt<S>[]): Change<S> => {
    const first = batch[0]!
    if (!first.batchesWith)
      return rebased.get(first) ?? { before: first.before, after: first.after }
    const before = confirmed.read()
    return { before, after: runAll(batch, before) }
  }

  const start = (batch: Attempt<S>[], signal: AbortSignal, finish: IO<void>): void => {
    const first = batch[0]!
    const { isConfirmed } = first
    const sent = changeOf(batch)
    if (batch.some((one) => rebased.has(one)) && deepEqual(sent.before, sent.after)) {
      finish()
      remove(batch)
      return drop(batch)
    }
    if (isConfirmed) {
      const watch = { record: first, isConfirmed }
      pending.apply((all) => ({ ...all, watched: [...all.watched, watch] }))()
    }
    const end = (outcome: () => Awaited<Answer<S>>): void => {
      if (signal.aborted) return
      finish()
      settle(batch, sent, outcome)
    }
    new Promise<Awaited<Answer<S>>>((resolve) => resolve(first.send(sent, signal)))
      .then(
        (result) => end(() => result),
        (error: unknown) =>
          end(() => {
            throw error
          }),
      )
      // A listener has thrown, which says nothing about the attempt.
      .catch(console.error)
  }

  const lines = createLines(pending, start, (attempt: Attempt<S>) => {
    drop([attempt])
    attempt.resolve?.()
  })

  return {
    state: shown.state,
    keys: derive(
      shallow,
      [pending],
      ([all]) => toArray((all as Pending<S>).log).map(({ key }) => key),
      sameItems,
    ),
    propose: (reducer, work, onLogged) =>
      holdingDelivery(() => {
        const before = shown.state.read()
        const after = runAsReducer(reducer, before)
        if (work.isEdit && Object.is(before, after)) return
        const record = { ...work, id: ++lastId, reducer, before, after }
        lines.expect(record)
        pending.apply((all) => ({ ...all, log: push(all.log, record) }))()
        onLogged?.()
        report(reducer, { status: 'pending', id: record.id, before, after })
        shown.noteEdit({ record, before, after })
      }),
    cancel: pending.apply(() => nothing),
  }
}
