import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { at, combine, create, focus, observe, select, transaction } from './index.ts'

// Random programs run on real stores and on a plain model: three arrays of three small numbers,
// and a function from those arrays for each derived store.

const small = fc.nat(2)
const index = fc.nat(30)
const write = fc.record({
  kind: fc.constant('write'),
  way: fc.constantFrom('root', 'at', 'focus'),
  root: small,
  key: small,
  value: small,
})
const { step } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: write, weight: 4 },
    fc.record({ kind: fc.constant('read'), source: index }),
    fc.record({ kind: fc.constant('cancel'), subscription: index }),
    fc.record({ kind: fc.constant('failing reducer'), root: small }),
    fc.record({
      kind: fc.constant('subscribe'),
      source: index,
      throws: fc.boolean(),
      reactions: fc.array(tie('step'), { maxLength: 2 }),
    }),
    fc.record({
      kind: fc.constant('transaction'),
      fails: fc.boolean(),
      steps: fc.array(tie('step'), { maxLength: 5 }),
    }),
  ),
}))
const derivation = fc.record({
  kind: fc.constantFrom('at', 'select', 'combine', 'parity'),
  a: index,
  b: index,
  key: small,
})

const replace = (list, key, value) => list.map((old, at) => (at === key ? value : old))
const sum = (value) => [value].flat(Infinity).reduce((total, item) => total + (item ?? 0), 0)

const derive = ({ kind, key }, a, b) =>
  ({
    at: () => [at(a.store, key), (model) => a.expected(model)?.[key]],
    select: () => [select(a.store, (value) => [sum(value)]), (model) => [sum(a.expected(model))]],
    parity: () => [
      select(a.store, (value) => sum(value) % 2),
      (model) => sum(a.expected(model)) % 2,
    ],
    combine: () => [combine([a.store, b.store]), (model) => [a.expected(model), b.expected(model)]],
  })[kind]()

const check = (derivations, program) => {
  const planned = new Error('planned')
  let model = [0, 1, 2].map(() => [0, 0, 0])
  const roots = model.map((state) => create(() => state)())
  const sources = roots.map((store, root) => ({ store, expected: (model) => model[root] }))
  const pick = (list, index) => list[index % list.length]
  for (const recipe of derivations) {
    const [store, expected] = derive(recipe, pick(sources, recipe.a), pick(sources, recipe.b))
    sources.push({ store, expected })
  }

  const subscriptions = []
  // A listener's failed expectation would be caught by the store, so violations are collected.
  const violations = []
  const demand = (holds, rule) => holds || violations.push(rule)
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)
  let openTransactions = 0
  let listening = false
  let reacted = false
  let thrown = 0
  let calls = 0
  let turn = 0

  const observed = [...model]
  roots.forEach((root, index) =>
    observe(root, ({ reducer, before, after }) => {
      demand(before === observed[index], 'commits form a chain')
      demand(same(reducer(before), after), 'a reducer gives its commit again')
      observed[index] = after
    })(),
  )

  const actions = {
    write: ({ way, root, key, value }) => {
      const lens = { get: (list) => list[key], set: (item) => (list) => replace(list, key, item) }
      model = replace(model, root, replace(model[root], key, value))
      if (way === 'root') roots[root].apply(lens.set(value))()
      else (way === 'at' ? at(roots[root], key) : focus(roots[root], lens)).apply(() => value)()
    },
    read: ({ source }) => {
      const { store, expected } = pick(sources, source)
      demand(same(store.read(), expected(model)), 'read is never stale')
    },
    cancel: ({ subscription }) => {
      const chosen = pick(subscriptions, subscription)
      chosen?.cancel()
      if (chosen) chosen.cancelled = true
    },
    'failing reducer': ({ root }) =>
      roots[root].apply(() => {
        throw planned
      })(),
    subscribe: ({ source, throws, reactions }) => {
      const { store, expected } = pick(sources, source)
      const pending = [...reactions]
      const subscription = { store, last: store.read(), cancelled: false, turn }
      subscription.cancel = store.subscribe((state) => {
        demand(!subscription.cancelled, 'a cancelled listener is not called')
        demand(!listening && !openTransactions, 'listeners wait for listeners and transactions')
        demand(!Object.is(state, subscription.last), 'no state is heard twice in a row')
        demand(state === store.read() && same(state, expected(model)), 'the current state is heard')
        demand(
          roots.every((root, index) => root.read() === observed[index]),
          'observers hear first',
        )
        subscription.last = state
        if (subscription.turn < turn && !reacted) calls++
        reacted ||= pending.length > 0
        listening = true
        pending.splice(0, 1).forEach(run)
        listening = false
        if (throws) throw new Error(`listener ${thrown++}`)
      })()
      subscriptions.push(subscription)
    },
    transaction: ({ fails, steps }) =>
      transaction(() => {
        const before = model
        openTransactions++
        steps.forEach(run)
        openTransactions--
        if (!fails) return
        model = before
        throw planned
      })(),
  }

  const run = (action) => {
    const thrownBefore = thrown
    const callsBefore = calls
    try {
      actions[action.kind](action)
      demand(thrown === thrownBefore, "listeners' errors are thrown")
    } catch (error) {
      if (error === planned)
        return demand(calls === callsBefore, 'old listeners hear of no failure')
      demand(error.errors?.length === thrown - thrownBefore, `one flat error, not ${error}`)
    }
  }

  for (const action of program) {
    turn++
    reacted = false
    run(action)
    for (const { store, last, cancelled } of subscriptions) {
      demand(cancelled || store.read() === last, 'every listener ends on the last state')
    }
    demand(
      same(
        roots.map((root) => root.read()),
        model,
      ),
      'the roots match the model',
    )
    demand(same(observed, model), 'observers end on the last state')
  }
  expect(violations).toEqual([])
}

test('random programs keep every rule', { timeout: 60_000 }, () => {
  // Listeners that throw after a rollback are logged, which is tested elsewhere.
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  fc.assert(
    fc.property(
      fc.array(derivation, { maxLength: 10, size: 'max' }),
      fc.array(step, { maxLength: 40, size: 'max' }),
      check,
    ),
    { seed: 1, numRuns: 1500 },
  )
  logged.mockRestore()
})
