import { describe, expect, test, vi } from 'vitest'
import { set, thrownBy } from '../../../../test/support/stores.ts'
import { at, create, focus, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { optimistic, waitFor } from '../workflow/index.ts'
import { undoable } from './index.ts'

/** `answer` stands for the server. It gives a reducer or nothing, or throws. */
const connect = (state, answer, { coalesce, wrap = (store) => store, ...options } = {}) => {
  const confirmed = create(() => state)()
  const shown = optimistic(confirmed)()
  const writable = shown.writable(async (change) => answer(change), { coalesce, onError: () => {} })
  const quiet = waitFor(shown.pending, (keys) => !keys.length)
  const edits = undoable(wrap(writable), options)()
  const settled = async (...effects) => {
    for (const effect of effects) await [effect(), quiet()][1]
  }
  return { confirmed, edits, settled }
}

const put = (store, key, value) => at(store, key).apply(() => value)
const trim =
  ({ after }) =>
  (state) => ({ ...state, a: after.a.trim(), b: after.b.trim() })

describe.each([
  ['with onConflict', { onConflict: () => expect.unreachable('There is no conflict') }],
  ['without onConflict', {}],
])('%s', (_, options) => {
  test("what an answer trims is the user's own, so that step is the one undone", async () => {
    const { edits, settled } = connect({ a: '', b: '' }, trim, options)
    await settled(put(edits, 'a', 'first'), put(edits, 'b', 'second '), edits.undo)
    expect(edits.read()).toEqual({ a: 'first', b: '' })
    await settled(edits.redo)
    expect(edits.read()).toEqual({ a: 'first', b: 'second' })
  })

  test('so it is on a part, and where the push of it comes first', async () => {
    const wrap = (store) => at(store, 'b')
    const { confirmed, edits, settled } = connect({ a: '', b: '' }, trim, { ...options, wrap })
    await settled(() => [set(edits, 'second '), set(at(confirmed, 'b'), 'second')], edits.undo)
    expect(edits.read()).toBe('')
  })

  test.each([
    [0, ['a', '']],
    [60_000, ['']],
  ])(
    'an edit that waits builds on the trimmed one before it (groupWithin: %i)',
    async (groupWithin, expected) => {
      const { edits, settled } = connect({ a: '', b: '' }, trim, { ...options, groupWithin })
      await settled(() => ['a ', 'a b'].forEach((text) => put(edits, 'a', text)()))
      const texts = []
      while (edits.canUndo.read()) texts.push([await settled(edits.undo), edits.read().a][1])
      expect(texts).toEqual(expected)
    },
  )

  test('undos that are rolled back leave the steps as they were', async () => {
    const { edits, settled } = connect({ n: 0 }, () => {}, options)
    await settled(put(edits, 'n', 1), put(edits, 'n', 0))
    thrownBy(transaction(() => [edits.undo(), edits.undo(), edits.missing()]))
    await settled(edits.undo)
    expect(edits.read()).toEqual({ n: 1 })
    await settled(edits.undo)
    expect(edits.read()).toEqual({ n: 0 })
  })

  test('an edit that its answer cancels out is no step', async () => {
    const { edits, settled } = connect({ a: '', b: 'same' }, trim, options)
    await settled(put(edits, 'a', 'first'), put(edits, 'b', 'same '), edits.undo)
    expect(edits.read()).toEqual({ a: '', b: 'same' })
  })

  test('of edits that were sent as one, the last takes the answer', async () => {
    const { edits, settled } = connect({ a: '', b: '' }, trim, { ...options, coalesce: true })
    await settled(() => ['t', 'te', 'tea '].forEach((text) => put(edits, 'a', text)()))
    const texts = []
    while (edits.canUndo.read()) texts.push([await settled(edits.undo), edits.read().a][1])
    expect(texts).toEqual(['te', 't', ''])
  })

  test.each([
    ['a table', (rows) => table(rows.map((row) => [row.id, row]))],
    ['an array', (rows) => rows],
  ])(
    'a new row in %s that the server stamps can be undone, after its removal was too',
    async (_, make) => {
      let stamps = 0
      const stamp = ({ after }) => {
        const rows = make([...after.values()].map((row) => ({ ...row, stamp: ++stamps })))
        return () => rows
      }
      const { edits, settled } = connect(make([]), stamp, options)
      const [add, remove] = [[{ id: 'a' }], []].map((rows) => edits.apply(() => make(rows)))
      await settled(() => [add(), remove()], edits.undo)
      expect(edits.read()).toEqual(make([{ id: 'a', stamp: 2 }]))
      await settled(edits.undo)
      expect(edits.read()).toEqual(make([]))
    },
  )

  test('what an answer changes elsewhere is not taken back', async () => {
    const answer =
      ({ after }) =>
      (state) => ({ n: after.n, revision: state.revision + 1 })
    const { edits, settled } = connect({ n: 0, revision: 0 }, answer, options)
    await settled(put(edits, 'n', 1), edits.undo)
    expect(edits.read()).toEqual({ n: 0, revision: 2 })
  })

  test('an answer that leaves the change to a push leaves the step as it was made', async () => {
    const { confirmed, edits, settled } = connect({ n: 0 }, () => (state) => state, options)
    await settled(put(edits, 'n', 1), put(confirmed, 'n', 1))
    edits.undo()
    expect(edits.read()).toEqual({ n: 0 })
  })
})

test("someone's newer push that outranks the answer is still a conflict", async () => {
  const onConflict = vi.fn()
  const answer = () => (state) => (state.revision < 1 ? { title: 'mine', revision: 1 } : state)
  const { confirmed, edits, settled } = connect({ title: '', revision: 0 }, answer, { onConflict })
  await settled(() => [
    put(edits, 'title', 'mine ')(),
    set(confirmed, { title: 'theirs', revision: 2 }),
  ])
  edits.undo()
  expect(edits.read().title).toBe('theirs')
  expect(onConflict).toHaveBeenCalledOnce()
})

test.each([
  ['one after the other', (undo) => [undo, undo]],
  ['in quick succession', (undo) => [() => [undo(), undo()]]],
])('a refused undo is no conflict for the step under it, with undos %s', async (_, undos) => {
  const answer = vi.fn()
  const onConflict = vi.fn()
  const { edits, settled } = connect('first', answer, { onConflict })
  await settled(...['Tea', 'Jam', 'Tea', 'Oil'].map((text) => edits.apply(() => text)))
  answer.mockRejectedValueOnce('refused')
  await settled(...undos(edits.undo))
  expect(edits.read()).toBe('Jam')
  await settled(edits.undo, edits.undo)
  expect(edits.read()).toBe('first')
  expect(onConflict).not.toHaveBeenCalled()
})

test.each([
  ['the whole', ({ read, subscribe, apply }) => ({ read, subscribe, apply }), (n) => ({ n })],
  [
    'a part',
    (store) => (({ read, subscribe, apply }) => ({ read, subscribe, apply }))(at(store, 'n')),
    Number,
  ],
])(
  'through a hand-written store of %s, undo does not go back to a refused value',
  async (_, wrap, of) => {
    const answer = vi.fn().mockRejectedValueOnce('refused').mockRejectedValueOnce('refused')
    const { confirmed, edits, settled } = connect({ n: 0 }, answer, { wrap })
    await settled(() => [1, 2, 3].forEach((n) => set(edits, of(n))), edits.undo)
    expect(confirmed.read()).toEqual({ n: 0 })
    expect(edits.canUndo.read()).toBe(false)
  },
)

test('a reducer runs once, even behind a lens that builds a fresh value each time', () => {
  const store = create(() => ({ n: 0, other: 0 }))()
  const picked = focus(store, {
    get: ({ n }) => ({ n }),
    set: (part) => (all) => ({ ...all, ...part }),
  })
  const increment = vi.fn(({ n }) => ({ n: n + 1 }))
  undoable(picked)().apply(increment)()
  expect(increment).toHaveBeenCalledOnce()
})

test('a reducer runs once in a hand-written store that parses its state at every read', () => {
  let text = '{"rows":[]}'
  const read = () => JSON.parse(text)
  const apply = (reducer) => () => void (text = JSON.stringify(reducer(read())))
  const edits = undoable({ read, apply, subscribe: () => () => () => {} })()
  const add = vi.fn(({ rows }) => ({ rows: [...rows, { id: 1 }] }))
  edits.apply(add)()
  expect(add).toHaveBeenCalledOnce()
  edits.undo()
  expect(read()).toEqual({ rows: [] })
})
