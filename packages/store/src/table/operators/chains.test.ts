import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { listen, set, thrownBy } from '../../../../../test/support/stores.ts'
import { create, transaction } from '../../index.ts'
import { optimistic } from '../../workflow/index.ts'
import { table } from '../index.ts'
import { chainOn, expectKept, expectRight, POISON } from '../test/chain.ts'
import { operation } from '../test/model.ts'
import { seeded } from '../test/random.ts'

const storeOf = (state) => create(() => state)()
const runs = { seed: 21, numRuns: 60 }
const edit = fc.tuple(fc.constantFrom(0, 0, 1), operation)
const steps = (step) => fc.array(step, { maxLength: 25, size: 'max' })
const readAll = (chain) => chain.map(({ live }) => live.read())

test('a chain answers as the plain computation does, through edits, moves and rollbacks', () => {
  const step = fc.record({
    edits: fc.array(edit, { maxLength: 3 }),
    fails: fc.boolean(),
    peeks: fc.boolean(),
  })
  fc.assert(
    fc.property(steps(step), (steps) => {
      const sources = [storeOf(table()), storeOf(table())]
      const chain = chainOn(...sources)
      const heard = chain.map(({ live }) => listen(live))
      for (const { edits, fails, peeks } of steps) {
        const before = readAll(chain)
        const run = transaction(() => {
          for (const [side, { onTable }] of edits) {
            sources[side].apply(onTable)()
            if (peeks) expectRight(chain)
          }
          if (fails) throw 'rolled back'
        })
        if (fails) expect(thrownBy(run)).toBe('rolled back')
        else run()
        expectRight(chain)
        readAll(chain).forEach((now, at) => {
          if (fails) expect(now).toBe(before[at])
          // A result that was read in between is another table, even if the first one comes back.
          else if (!peeks) expectKept(before[at], now)
          expect(heard[at].splice(0)).toHaveLength(now === before[at] ? 0 : 1)
        })
      }
    }),
    runs,
  )
})

test('a chain over thousands of rows stays right through bulk changes and crowded moves', () => {
  const random = seeded(21)
  const some = (count, bound) =>
    Array.from({ length: count }, () => [random(bound), { n: random(40) }])
  const [rows, others] = [storeOf(table(some(1500, 3000))), storeOf(table(some(30, 40)))]
  const anyKey = (all) => all.keyAt(random(all.size))
  const changes = [
    (all) => all.withAll(some(random(600), 3000)),
    (all) => all.withoutAll(all.ids.slice(random(all.size)).slice(0, random(400))),
    (all) => all.replaceAll([...some(1, 9000), ...all]),
    (all) => all.replaceAll([...all].reverse()),
    (all) => some(90, 1).reduce((next) => next.move(anyKey(next), 700), all),
    (all) => all.move(anyKey(all), random(all.size)),
    (all) => all.with(anyKey(all), { n: random(40) }),
  ]
  const chain = chainOn(rows, others)
  for (let turn = 0; turn < 21; turn++) {
    const before = readAll(chain)
    rows.apply(changes[turn % changes.length])()
    if (random(2)) others.apply((all) => all.withAll(some(3, 40)).without(random(40)))()
    expectRight(chain)
    readAll(chain).forEach((now, at) => expectKept(before[at], now))
  }
})

test('a chain is right again as soon as its functions stop throwing', () => {
  const step = fc.tuple(edit, fc.option(fc.constantFrom('a', 1, 2, 'z'), { freq: 2 }), edit)
  fc.assert(
    fc.property(steps(step), (steps) => {
      const sources = [storeOf(table()), storeOf(table())]
      const [rows] = sources
      const chain = chainOn(...sources)
      for (const [first, poisoned, second] of steps) {
        sources[first[0]].apply(first[1].onTable)()
        if (poisoned !== null) {
          rows.apply((all) => all.with(poisoned, POISON))()
          for (const { live } of chain) expect(live.read).toThrow('poisoned')
          rows.apply((all) => all.without(poisoned))()
        }
        sources[second[0]].apply(second[1].onTable)()
        expectRight(chain)
      }
    }),
    { ...runs, numRuns: 40 },
  )
})

test('a chain follows an optimistic source whose edits are accepted and refused in any order', async () => {
  const step = fc.record({ change: operation, kind: fc.nat(4), pick: fc.nat() })
  await fc.assert(
    fc.asyncProperty(steps(step), async (steps) => {
      const confirmed = storeOf(table())
      const shown = optimistic(confirmed)()
      const chain = chainOn(shown, confirmed)
      for (const { live } of chain) listen(live)
      const waiting = []
      let keys = 0
      for (const { change, kind, pick } of steps) {
        if (kind === 0) confirmed.apply(change.onTable)()
        else if (kind < 3) {
          let answer
          const work = new Promise((accept, refuse) => (answer = { accept, refuse }))
          const done = shown.attempt(change.onTable, () => work, { key: keys++ })()
          waiting.push({ ...answer, reducer: change.onTable, done: done.catch(() => {}) })
        } else if (waiting.length) {
          const [{ accept, refuse, reducer, done }] = waiting.splice(pick % waiting.length, 1)
          if (kind === 3) accept(reducer)
          else refuse(Error('No'))
          await done
        }
        expectRight(chain)
      }
    }),
    { ...runs, numRuns: 40 },
  )
})

test("a chain follows states that change between this copy's tables, another's and none", async () => {
  vi.resetModules()
  const makers = [table, (await import('../index.ts')).table, () => 'Loading']
  fc.assert(
    fc.property(steps(fc.tuple(edit, fc.nat(7))), (steps) => {
      const sources = [storeOf('Loading'), storeOf(undefined)]
      const chain = chainOn(...sources)
      for (const [[side, { onTable }], maker] of steps) {
        const before = readAll(chain)
        const state = sources[side].read()
        const edited = onTable(typeof state === 'object' ? state : table())
        set(sources[side], makers[maker]?.(edited) ?? edited)
        expectRight(chain)
        readAll(chain).forEach((now, at) => expectKept(before[at], now))
      }
    }),
    { ...runs, numRuns: 40 },
  )
})
