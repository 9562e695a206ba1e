import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { set } from '../../../../test/support/stores.ts'
import { at, create } from '../index.ts'
import { table } from '../table/index.ts'
import { undoable } from './index.ts'

const open = (state) => {
  const store = create(() => state)()
  const onConflict = vi.fn()
  return { store, onConflict, edits: undoable(store, { onConflict })() }
}

const card = { id: 'a', title: 'Tea' }
const columns = (changes) => ({ todo: [], doing: [], done: [], ...changes })
const letters = (text) => table([...text].map((id) => [id, { title: id }]))
const list = (text) => [...text]

test.each([
  [
    'renames a card that I moved',
    [columns({ todo: [card] }), columns({ doing: [card] })],
    columns({ doing: [{ ...card, title: 'Jam' }] }),
  ],
  [
    'moves on a card that I moved',
    [columns({ todo: [card] }), columns({ doing: [card] })],
    columns({ done: [card] }),
  ],
  [
    'adds to a container that I made',
    [{}, { comments: { mine: 1 } }],
    { comments: { mine: 1, theirs: 2 } },
  ],
  ['removes a row that I edited', [letters('ab'), letters('ab').with('a', {})], letters('b')],
  [
    'uses the key of a row that I removed',
    [letters('ab'), letters('b')],
    letters('b').with('a', {}),
  ],
  ['puts a value of mine back', [{ n: 0 }, { n: 1 }], { n: 0 }],
  ['moves on a row that I moved', [letters('abcde'), letters('bcade')], letters('bcdea')],
  ['removes a row that I moved', [letters('abcde'), letters('bcade')], letters('bcde')],
  ['moves on an id that I moved', [list('abcde'), list('bcade')], list('bcdea')],
])('if someone %s, undo changes nothing, and onConflict hears', (_, [before, after], theirs) => {
  const { store, edits, onConflict } = open(before)
  set(edits, after)
  set(store, theirs)
  edits.undo()
  expect(store.read()).toBe(theirs)
  expect(onConflict.mock.calls).toEqual([[{ kind: 'undo', before, after }]])
  expect(edits.canUndo.read()).toBe(false)
  expect(edits.canRedo.read()).toBe(false)
})

test.each([
  [
    'another field of my row',
    [{ a: { x: 0, y: 0 } }, { a: { x: 1, y: 0 } }],
    { a: { x: 1, y: 1 } },
    { a: { x: 0, y: 1 } },
  ],
  ['an echo of my row', [{}, { a: { due: new Date(1) } }], { a: { due: new Date(1) } }, {}],
  ['a row beside mine', [letters('a'), letters('ab')], letters('abc'), letters('ac')],
  [
    'a move of another row',
    [letters('abcdef'), letters('bcadef')],
    letters('bcafde'),
    letters('abcfde'),
  ],
])('%s is no conflict', (_, [before, after], theirs, expected) => {
  const { store, edits, onConflict } = open(before)
  set(edits, after)
  set(store, theirs)
  edits.undo()
  expect(store.read()).toEqual(expected)
  expect(onConflict).not.toHaveBeenCalled()
})

test('an undo that meets a conflict does not go on to the step before, and the next one does', () => {
  const { store, edits } = open({ x: 'old', y: 'old' })
  set(at(edits, 'x'), 'mine')
  set(at(edits, 'y'), 'mine')
  set(at(store, 'y'), 'theirs')
  edits.undo()
  expect(store.read()).toEqual({ x: 'mine', y: 'theirs' })
  edits.undo()
  expect(store.read()).toEqual({ x: 'old', y: 'theirs' })
})

test("a redo's conflict has the states around the user's step too", () => {
  const { store, edits, onConflict } = open({ n: 0 })
  set(edits, { n: 1 })
  edits.undo()
  set(store, { n: 2 })
  edits.redo()
  expect(onConflict.mock.calls).toEqual([[{ kind: 'redo', before: { n: 0 }, after: { n: 1 } }]])
  expect(edits.canRedo.read()).toBe(false)
})

test('a cancelled group takes back what it can, and is no conflict', () => {
  const { store, edits, onConflict } = open({ x: 0, y: 0 })
  const drag = edits.group()
  set(edits, { x: 1, y: 1 })
  set(at(store, 'y'), 2)
  drag.cancel()
  expect(store.read()).toEqual({ x: 0, y: 2 })
  expect(onConflict).not.toHaveBeenCalled()
})

describe.each([
  ['with onConflict, is taken back whole or not at all', true],
  ["without it, is taken back but for others' values", false],
])('a long group among pushes, %s', (_, isStrict) => {
  test('as a plain model says', () => {
    const write = fc.tuple(fc.boolean(), fc.nat(29))
    fc.assert(
      fc.property(
        fc.array(write, { maxLength: 80, size: 'max' }),
        fc.boolean(),
        (writes, mayCross) => {
          const store = create(() =>
            table(Array.from({ length: 60 }, (_, id) => [id, { n: -1 }])),
          )()
          const onConflict = vi.fn()
          const edits = undoable(store, isStrict ? { onConflict } : {})()
          /** What each row is without my edits, and whose write came last. */
          const [theirs, mine] = [new Map(store.read()), new Set()]
          let isCrossed = false
          const group = edits.group()
          for (const [n, [isMine, pick]] of writes.entries()) {
            const id = isMine || mayCross ? pick : pick + 30
            set(at(isMine ? edits : store, id), { n })
            if (isMine) mine.add(id)
            else theirs.set(id, { n })
            isCrossed ||= !isMine && mine.has(id)
          }
          group.end()
          const last = store.read()
          edits.undo()
          expect([...store.read()]).toEqual([...(isStrict && isCrossed ? last : theirs)])
          expect(onConflict).toHaveBeenCalledTimes(Number(isStrict && isCrossed))
        },
      ),
      { seed: 20, numRuns: 150 },
    )
  })
})
