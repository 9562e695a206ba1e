import fc from 'fast-check'
import { expect, test } from 'vitest'
import { listen, thrownBy } from '../../../../test/support/stores.ts'
import { create, transaction } from '../index.ts'
import { optimistic } from '../workflow/index.ts'

const tick = () => new Promise((resolve) => setImmediate(resolve))
const add = (item) => (list) => [...list, item]

const event = fc.record({
  kind: fc.constantFrom(
    'attempt',
    'attempt',
    'attempt',
    'accept',
    'answer',
    'fail',
    'push',
    'echo',
    'cancel',
  ),
  key: fc.constantFrom(undefined, 'a', 1),
  pick: fc.nat(),
  isRolledBack: fc.integer({ min: 0, max: 4 }).map((n) => n === 0),
})

test('answers, failures, pushes, echoes, cancels and rollbacks in any order follow a plain model', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(event, { maxLength: 40, size: 'max' }), async (events) => {
      const confirmed = create(() => [])()
      const shown = optimistic(confirmed)()
      const heard = listen(shown)
      const [requests, outcomes] = [[], {}]
      const model = { confirmed: [], pending: [], started: [], aborted: [], outcomes: {} }

      for (const [id, { kind, key, pick, isRolledBack }] of events.entries()) {
        // A request may be one that has been answered or cancelled already.
        const request = requests[pick % requests.length]
        const live = model.pending.find((attempt) => attempt.id === request?.id)
        const before = shown.read()
        const commit = (effect, onModel) => {
          if (isRolledBack) thrownBy(transaction(() => [effect(), shown.read(), effect.missing()]))
          else effect()
          if (isRolledBack) expect([shown.read() === before, heard]).toEqual([true, []])
          else onModel()
        }
        const settle = (outcome, ...items) => {
          if (!live) return
          model.pending = model.pending.filter((attempt) => attempt !== live)
          model.confirmed.push(...items)
          model.outcomes[live.id] = outcome
        }

        if (kind === 'attempt') {
          const work = (signal) =>
            new Promise((resolve, reject) => requests.push({ id, signal, resolve, reject }))
          const task = shown.attempt(add(id), work, {
            key,
            isConfirmed: (list) => list.includes(id),
          })
          const run = () =>
            task()
              .then(() => 'resolved', String)
              .then((outcome) => (outcomes[id] = outcome))
          commit(run, () => model.pending.push({ id, key }))
          if (isRolledBack) model.outcomes[id] = 'resolved'
        } else if (kind === 'push' || kind === 'echo') {
          const item = kind === 'echo' && live ? live.id : `push ${id}`
          commit(confirmed.apply(add(item)), () => model.confirmed.push(item))
        } else if (kind === 'cancel') {
          commit(shown.cancel, () => {
            for (const { id } of model.pending.splice(0)) {
              model.outcomes[id] = 'resolved'
              if (model.started.includes(id)) model.aborted.push(id)
            }
          })
        } else if (kind === 'fail') {
          request?.reject('refused')
          settle('refused')
        } else if (kind === 'answer') {
          request?.resolve(add(`answer ${id}`))
          settle('resolved', `answer ${id}`)
        } else {
          request?.resolve()
          settle('resolved', ...(model.confirmed.includes(live?.id) ? [] : [live?.id]))
        }
        for (const attempt of model.pending) {
          const isFirst = model.pending.find(({ key }) => key === attempt.key) === attempt
          if (isFirst && !model.started.includes(attempt.id)) model.started.push(attempt.id)
        }
        await tick()

        const guesses = model.pending
          .map(({ id }) => id)
          .filter((id) => !model.confirmed.includes(id))
        expect(shown.read()).toEqual([...model.confirmed, ...guesses])
        expect(heard.splice(0)).toEqual(shown.read() === before ? [] : [shown.read()])
        expect([confirmed.read(), outcomes]).toEqual([model.confirmed, model.outcomes])
        expect(shown.pending.read()).toEqual(model.pending.map(({ key }) => key))
        expect(requests.map(({ id }) => id)).toEqual(model.started)
        expect(
          new Set(requests.filter(({ signal }) => signal.aborted).map(({ id }) => id)),
        ).toEqual(new Set(model.aborted))
        if (!model.pending.length) expect(shown.read()).toBe(confirmed.read())
      }
    }),
    { seed: 14, numRuns: 200 },
  )
}, 60_000)
