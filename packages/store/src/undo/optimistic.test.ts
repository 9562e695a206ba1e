import { expect, test } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { set } from '../../../../test/support/stores.ts'
import { devtools } from '../devtools/index.ts'
import { installExtension } from '../devtools/test/extension.ts'
import { at, create, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { optimistic, waitFor } from '../workflow/index.ts'
import { undoable } from './index.ts'

const can = ({ canUndo, canRedo }) => [canUndo.read(), canRedo.read()]

/** Two undoable stores, one on the other, on a part of a writable. The server answers as `refusals` says. */
const connect = (options, rows = { a: 'first' }) => {
  const confirmed = create(() => ({ rows }))()
  const shown = optimistic(confirmed)()
  const [refusals, sent] = [[], []]
  const send = async ({ before, after }) => {
    sent.push([before.rows, after.rows])
    if (refusals.shift()) throw Error('Refused')
  }
  const inner = undoable(at(shown.writable(send, { onError: () => {} }), 'rows'), options)()
  const quiet = waitFor(shown.pending, (keys) => !keys.length)
  return { confirmed, shown, refusals, sent, inner, edits: undoable(inner, options)(), quiet }
}

test.each([0, 60_000])(
  'a refused edit leaves no step that could take back the same edit by someone else (groupWithin: %i)',
  async (groupWithin) => {
    const { confirmed, refusals, inner, edits, quiet } = connect({ groupWithin })
    refusals.push(true)
    set(edits, {})
    await quiet()
    expect([...can(edits), ...can(inner)]).toEqual([false, false, false, false])
    set(confirmed, { rows: {} })
    edits.undo()
    expect(edits.read()).toEqual({})
  },
)

test('a step that was refused in part is taken back whole, and a refused undo leaves no redo', async () => {
  const { refusals, edits, quiet } = connect()
  refusals.push(true, false, true)
  transaction(() => [set(at(edits, 'a'), 'T'), set(at(edits, 'a'), 'Tea')])()
  await quiet()
  edits.undo()
  expect(edits.read()).toEqual({ a: 'first' })
  await quiet()
  expect([edits.read(), can(edits)]).toEqual([{ a: 'Tea' }, [false, false]])
})

test('a refused undo leaves no redo on a part of the writable either', async () => {
  const { refusals, inner, quiet } = connect()
  refusals.push(false, true)
  set(at(inner, 'a'), 'Tea')
  await quiet()
  inner.undo()
  await quiet()
  expect([inner.read(), can(inner)]).toEqual([{ a: 'Tea' }, [false, false]])
})

test.each([
  ['values', [() => 'BAD', () => 'WORSE', () => 'good'], 'good'],
  ['appends', [(text) => text + '1', (text) => text + '2', (text) => text + '3'], 'first3'],
])('undo goes back past overlapping %s that were refused', async (_, reducers, accepted) => {
  const { refusals, sent, edits, quiet } = connect()
  refusals.push(true, true)
  for (const reducer of reducers) at(edits, 'a').apply(reducer)()
  await quiet()
  edits.undo()
  await quiet()
  expect(sent.at(-1)).toEqual([{ a: accepted }, { a: 'first' }])
  expect(can(edits)).toEqual([false, true])
})

test("the refused part of a step cannot take back someone else's row", async () => {
  const { confirmed, refusals, edits, quiet } = connect({}, table([['a', 'first']]))
  refusals.push(false, true)
  transaction(() => [set(at(edits, 'a'), 'Tea'), set(at(edits, 'b'), 'mine')])()
  await quiet()
  set(at(at(confirmed, 'rows'), 'b'), 'theirs')
  edits.undo()
  expect(Object.fromEntries(edits.read())).toEqual({ a: 'first', b: 'theirs' })
})

test('an edit that is cancelled leaves no step', () => {
  const { shown, edits } = connect()
  set(edits, {})
  shown.cancel()
  expect(can(edits)).toEqual([false, false])
})

test('an undo that waits behind its refused edit is not sent', async () => {
  const { confirmed, refusals, sent, edits, quiet } = connect()
  refusals.push(true)
  set(edits, {})
  edits.undo()
  set(confirmed, { rows: {} })
  await quiet()
  expect([sent.length, edits.read(), can(edits)]).toEqual([1, {}, [false, false]])
})

test('an undo that waits behind a step that is refused in part sends the rest', async () => {
  const { refusals, sent, edits, quiet } = connect({}, { a: 0, b: 0 })
  refusals.push(false, true)
  transaction(() => [set(at(edits, 'a'), 1), set(at(edits, 'b'), 1)])()
  edits.undo()
  await quiet()
  expect(sent.at(-1)).toEqual([
    { a: 1, b: 0 },
    { a: 0, b: 0 },
  ])
})

/** Sets `a` to each value in turn, and waits for each answer. */
const setInTurn = async ({ edits, quiet }, ...values) => {
  for (const value of values) await [set(at(edits, 'a'), value), quiet()][1]
}

test.each([
  [[false, false], 'first', [false, true]],
  [[false, true], 'Tea', [true, true]],
])(
  'a group that ends where it began keeps redo, and is a step only if refused in part: %j',
  async (answers, shown, expected) => {
    const app = connect()
    const { edits, refusals, quiet } = app
    await setInTurn(app, 'undone')
    edits.undo()
    await quiet()
    refusals.push(...answers)
    const group = edits.group()
    set(at(edits, 'a'), 'Tea')
    set(at(edits, 'a'), 'first')
    group.end()
    await quiet()
    expect([edits.read().a, can(edits)]).toEqual([shown, expected])
    edits.undo()
    expect(edits.read().a).toBe('first')
  },
)

test("edits that were accepted one by one are one change, so another's value in between stays", async () => {
  const app = connect()
  const group = app.edits.group()
  await setInTurn(app, 'doing', 'done')
  group.end()
  set(app.confirmed, { rows: { a: 'doing' } })
  app.edits.undo()
  expect([app.edits.read(), app.sent.length]).toEqual([{ a: 'doing' }, 2])
})

test('a step that goes on keeps none of the states in its middle', async () => {
  const app = connect({ groupWithin: 60_000 })
  await setInTurn(app, 1, 2)
  const middle = new WeakRef(app.sent[1][1])
  await setInTurn(app, 3, 4)
  app.sent.length = 0
  expect([await isCollected(middle), can(app.edits)]).toEqual([true, [true, false]])
})

test('an inner group can be cancelled after its edits were accepted', async () => {
  const app = connect()
  app.edits.group()
  await setInTurn(app, 'Tea')
  const inner = app.edits.group()
  await setInTurn(app, 'first')
  inner.cancel()
  expect(app.edits.read()).toEqual({ a: 'Tea' })
})

test('of a double click whose first edit is refused, the second is the step', async () => {
  const { edits, refusals, quiet } = connect()
  refusals.push(true)
  for (const _ of [1, 2]) edits.apply((rows) => ({ ...rows, a: 'Tea' }))()
  await quiet()
  edits.undo()
  expect([edits.read(), can(edits)]).toEqual([{ a: 'first' }, [false, true]])
})

test('DevTools logs an edit, its undo and a refusal, and a jump is neither sent nor a step', async () => {
  const instances = installExtension()
  const { refusals, sent, edits, quiet } = connect()
  devtools(edits)()
  const [monitor] = instances
  refusals.push(false, true)
  const rename = () => 'Tea'
  at(edits, 'a').apply(rename)()
  await quiet()
  edits.undo()
  await quiet()
  expect(monitor.log().map(([type, { a }]) => `${type} ${a}`)).toEqual([
    '@@INIT first',
    'rename Tea',
    'confirmed Tea',
    'undo first',
    'confirmed Tea',
  ])
  monitor.click(0)
  expect([edits.read(), sent.length, can(edits)]).toEqual([{ a: 'first' }, 2, [false, false]])
})

test('an edit whose echo comes before its answer can still be undone', async () => {
  const { confirmed, edits, quiet } = connect()
  set(at(edits, 'a'), 'Tea')
  set(confirmed, { rows: { a: 'Tea' } })
  expect(edits.read()).toEqual({ a: 'Tea' })
  await quiet()
  edits.undo()
  expect(edits.read()).toEqual({ a: 'first' })
})

test('an edit behind a refusal is sent without the refused one, and an undo behind none as it first ran', async () => {
  const { confirmed, refusals, sent, edits, quiet } = connect({}, { a: 0, b: 0 })
  refusals.push(true)
  set(at(edits, 'a'), 1)
  set(at(edits, 'a'), 2)
  await quiet()
  set(at(edits, 'a'), 3)
  edits.undo()
  set(at(at(confirmed, 'rows'), 'b'), 9)
  await quiet()
  expect(sent.map(([before, after]) => [before.a, after.a, after.b].join())).toEqual([
    '0,1,0',
    '0,2,0',
    '2,3,0',
    '3,2,0',
  ])
})

test("an undo behind its refused edit leaves someone else's equal number", async () => {
  const { confirmed, refusals, edits, quiet } = connect({}, 0)
  refusals.push(true)
  set(edits, 1)
  edits.undo()
  set(confirmed, { rows: 1 })
  await quiet()
  expect(edits.read()).toBe(1)
})
