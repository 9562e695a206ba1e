import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { listen, set } from '../../../../test/support/stores.ts'
import { writeKey } from '../derived/containers.ts'
import { at, create } from '../index.ts'
import { copyOf, edits, spell } from '../patch/test/states.ts'
import { TABLE } from '../protocol.ts'
import { table } from '../table/index.ts'
import { optimistic, waitFor } from '../workflow/index.ts'
import { isSameChange } from './same-change.ts'

const forever = () => new Promise(() => {})
const rowsUpTo = (size) => table(Array.from({ length: size }, (_, id) => [id, { n: 0 }]))

const open = (state) => {
  const confirmed = create(() => state)()
  const shown = optimistic(confirmed)()
  listen(shown)
  return { confirmed, shown, quiet: waitFor(shown.pending, (keys) => !keys.length) }
}

test('however many pushes come while an edit waits, the shown table shares all else with the confirmed one', () => {
  const { confirmed, shown } = open(rowsUpTo(300))
  void shown.attempt((rows) => rows.with('new', { n: 1 }), forever)()
  for (let id = 0; id < 300; id++) set(at(confirmed, id), { n: 1 })
  const unshared = shown.read()[TABLE](confirmed.read())
  expect(unshared.map(([, { key }]) => key)).toEqual(['new'])
})

test('300 edits that are accepted as guessed run once to be shown, and once to be confirmed', async () => {
  const { confirmed, shown, quiet } = open(0)
  const edits = shown.writable(async () => {})
  const increment = vi.fn((n) => n + 1)
  for (let count = 0; count < 300; count++) edits.apply(increment)()
  await quiet()
  expect(confirmed.read()).toBe(300)
  expect(increment).toHaveBeenCalledTimes(600)
})

test.each([
  ['a table', rowsUpTo(50)],
  ['a Map', new Map(rowsUpTo(50))],
  ['an array', [...rowsUpTo(50).values()]],
])(
  'in %s, an answer that equals the guess replays nothing, and its row is the one shown',
  async (_, rows) => {
    const { confirmed, shown, quiet } = open({ rows })
    const rowOf = (store, id) => at(at(store, 'rows'), id)
    const guess = vi.fn(() => ({ n: 1, tags: ['new'] }))
    const isShared = []
    let answers = 0
    const edits = shown.writable(async () => {
      const id = answers++
      if (id) isShared.push(rowOf(shown, id - 1).read() === rowOf(confirmed, id - 1).read())
      return (state) => ({ rows: writeKey(state.rows, id, { n: 1, tags: ['new'] }) })
    })
    for (let id = 0; id < 50; id++) rowOf(edits, id).apply(guess)()
    await quiet()
    expect(guess).toHaveBeenCalledTimes(50)
    expect(isShared).toEqual(Array(49).fill(true))
  },
)

test('a refusal runs each waiting reducer once', async () => {
  const { shown } = open(0)
  const increment = vi.fn((n) => n + 1)
  const refused = new Promise((onError) => {
    const send = vi.fn(forever).mockRejectedValueOnce('refused')
    const edits = shown.writable(send, { onError })
    for (let count = 0; count < 20; count++) edits.apply(increment)()
  })
  increment.mockClear()
  await refused
  expect(shown.read()).toBe(19)
  expect(increment).toHaveBeenCalledTimes(19)
})

test('two changes from equal tables are the same just if they lead to equal tables', () => {
  fc.assert(
    fc.property(edits, edits, edits, fc.boolean(), (start, one, other, isRepeated) => {
      const old = start(rowsUpTo(6))
      const [equalOld, second] = [copyOf(old), isRepeated ? one : other]
      expect(isSameChange([old, one(old), equalOld, second(equalOld)])).toBe(
        spell(one(old)) === spell(second(equalOld)),
      )
    }),
    { seed: 20, numRuns: 500 },
  )
})
