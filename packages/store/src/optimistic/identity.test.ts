import { expect, test, vi } from 'vitest'
import { set } from '../../../../test/support/stores.ts'
import { at, create, observe } from '../index.ts'
import { optimistic } from '../workflow/index.ts'

const forever = () => new Promise(() => {})

const open = (state) => {
  const confirmed = create(() => state)()
  return { confirmed, shown: optimistic(confirmed)() }
}

test('a guessed item of an array keeps its identity when a push changes another', () => {
  const { confirmed, shown } = open([{ n: 0 }])
  void shown.attempt((all) => [...all, { n: 'guessed' }], forever)()
  const [, guessed] = shown.read()
  set(confirmed, [{ n: 1 }])
  expect(shown.read()).toEqual([{ n: 1 }, guessed])
  expect(shown.read()[1]).toBe(guessed)
})

test('a replay keeps instances of classes whole, and an array apart from an object', () => {
  const { confirmed, shown } = open({ n: 0 })
  const guess = ({ n }) => ({ n, due: new Date(n), tags: new Set([n]), empty: n ? [] : {} })
  void shown.attempt(guess, forever)()
  shown.read()
  set(at(confirmed, 'n'), 1)
  expect(shown.read()).toStrictEqual(guess({ n: 1 }))
})

test('a guess that is confirmed already goes when its work starts, and the others stay', () => {
  const { shown } = open(['tea'])
  const add = (item) => (all) => [...all, item]
  void shown.attempt(add('jam'), forever, { key: 1 })()
  void shown.attempt(add('tea'), forever, { isConfirmed: (all) => all.includes('tea') })()
  expect([shown.read(), shown.pending.read()]).toEqual([
    ['tea', 'jam'],
    [1, undefined],
  ])
})

test('once its observer has gone, a push replays nothing until the state is read', () => {
  const { confirmed, shown } = open(0)
  const guess = vi.fn((n) => n + 1)
  void shown.attempt(guess, forever)()
  observe(shown, () => {})()()
  guess.mockClear()
  set(confirmed, 5)
  expect(guess).not.toHaveBeenCalled()
})
