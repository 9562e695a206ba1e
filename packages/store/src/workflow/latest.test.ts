import { expect, expectTypeOf, test } from 'vitest'
import { create, type IO } from '../index.ts'
import { latest } from './index.ts'

const setUp = () => {
  const store = create(() => 'nobody')()
  const runs = []
  const load = latest(
    store,
    (signal) => new Promise((resolve, reject) => runs.push({ signal, resolve, reject })),
  )
  return { store, runs, load }
}

const tick = () => new Promise((resolve) => setTimeout(resolve))

test.each([
  ['answers', (run) => run.resolve(() => 'ann')],
  ['fails', (run) => run.reject(Error('offline'))],
])('a cancelled run resolves at once, and applies nothing when its work %s', async (_, end) => {
  const { store, runs, load } = setUp()
  const done = load()()
  load.cancel()
  await done
  end(runs[0])
  await tick()
  expect([runs[0].signal.aborted, store.read()]).toEqual([true, 'nobody'])
})

test('an answer that has come but has not been applied yet is dropped', async () => {
  const { store, runs, load } = setUp()
  const done = load()()
  runs[0].resolve(() => 'ann')
  load.cancel()
  await Promise.all([done, tick()])
  expect(store.read()).toBe('nobody')
})

test('with no run under way it does nothing, and later runs work', async () => {
  const { store, runs, load } = setUp()
  load.cancel()
  const done = load()()
  runs[0].resolve(() => 'bob')
  await done
  load.cancel()
  expect([runs[0].signal.aborted, store.read()]).toEqual([false, 'bob'])
  expectTypeOf(load.cancel).toEqualTypeOf<IO<void>>()
})

test('a run that a listener of the abort starts can be cancelled in its turn', () => {
  const { runs, load } = setUp()
  void load()()
  runs[0].signal.addEventListener('abort', () => void load()())
  load.cancel()
  expect(runs[1].signal.aborted).toBe(false)
  load.cancel()
  expect(runs[1].signal.aborted).toBe(true)
})
