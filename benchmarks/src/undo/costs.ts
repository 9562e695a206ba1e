import { create, transaction, type Store } from '@carafe/store'
import { diff } from '@carafe/store/patch'
import { table, type Table } from '@carafe/store/table'
import { undoable } from '@carafe/store/undo'
import { optimistic, waitFor } from '@carafe/store/workflow'
import { paces } from '../method/settings.ts'
import { stringId, type Id, type Row } from '../page/shapes.ts'
import { check, reading, scattered, steady, type Scenario, type Step } from '../page/steps.ts'

type Rows = Table<Id, Row>
type Steps = (size: number) => AsyncGenerator<Step>

const ROWS = 20_000

const rowsUpTo = (size: number): Rows =>
  table(Array.from({ length: size }, (_, index) => [stringId(index), { label: 'first' }]))

const relabel = (index: number, label: string) => (rows: Rows) =>
  rows.update(stringId(index), (row) => ({ ...row, label }))

/** `diff` of one changed field among `size` rows. */
export const diffing: Steps = async function* (size) {
  const before = rowsUpTo(size)
  const afters = Array.from({ length: 500 }, (_, nth) =>
    relabel(scattered(nth, size), 'new')(before),
  )
  let [calls, patches] = [0, 0]
  const next = (): void => void (patches += diff(before, afters[calls++ % afters.length]!).length)
  yield steady('diff', next, paces.store)
  check('patches', patches, calls)
}

/** Pushes to ten rows while an edit waits, after `earlier` pushes to as many other rows. */
export const pushing: Steps = async function* (earlier) {
  const confirmed = create(() => rowsUpTo(ROWS))()
  const shown = optimistic(confirmed)()
  shown.subscribe(() => {})()
  void shown.attempt(relabel(0, 'guess'), () => new Promise(() => {}))()
  for (let index = 0; index < earlier; index++) confirmed.apply(relabel(100 + index, 'pushed'))()
  let pushes = 0
  const next = (): void => confirmed.apply(relabel(1 + (++pushes % 10), `push ${pushes}`))()
  yield steady('push', next, paces.store)
  check('rows that differ', shown.read().diff(confirmed.read()).join(), stringId(0))
}

/** Transactions of `size` edits to distinct rows. The figure is for one edit. */
const grouping = (over: (store: Store<Rows>) => Store<Rows> & { undo?: () => void }): Steps =>
  async function* (size) {
    const store = over(create(() => rowsUpTo(ROWS))())
    let groups = 0
    const group = transaction(() => {
      const label = `group ${++groups}`
      for (let index = 0; index < size; index++)
        store.apply(relabel(scattered(index, ROWS), label))()
    })
    const { cases, measure } = steady('grouped', group, paces.store)
    yield { cases, measure: async (watch) => ({ grouped: (await measure(watch)).grouped! / size }) }
    store.undo?.()
    check(
      'first row',
      store.read().get(stringId(0))!.label,
      `group ${groups - (store.undo ? 1 : 0)}`,
    )
  }

export const recorded = grouping((store) => undoable(store, { limit: 1 })())
export const unrecorded = grouping((store) => store)

/** How often the edits that wait are run when one of `size` is accepted as guessed. */
export const accepting: Steps = async function* (size) {
  const confirmed = create(() => rowsUpTo(size))()
  const shown = optimistic(confirmed)()
  shown.subscribe(() => {})()
  const edits = shown.writable(async () => {})
  let runs = 0
  for (let index = 0; index < size; index++) {
    edits.apply((rows) => (runs++, relabel(index, 'edited')(rows)))()
  }
  runs = 0
  await waitFor(shown.pending, (keys) => !keys.length)()
  check('confirmed rows', confirmed.read().diff(rowsUpTo(size)).length, size)
  // Each edit is applied once to the confirmed state, which is no replay.
  yield reading('replays', () => runs / size - 1)
}

export const scenario: Scenario<Steps, { size: number }> = (steps, { size }) => steps(size)
