import { afterEach, describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { handWritten, listen, set, thrownBy } from '../../../../test/support/stores.ts'
import { serverState } from '../core/internals.ts'
import { travel } from '../core/time-travel.ts'
import { at, create, observe, reset, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { optimistic } from '../workflow/index.ts'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const storeOf = (state) => create(() => state)()
const tick = () => new Promise((resolve) => setTimeout(resolve))
const add = (item) => (list) => [...list, item]
const rolledBack = (effect) => thrownBy(transaction(() => [effect(), effect.missing()]))

const setUp = (confirmed = storeOf([])) => {
  const shown = optimistic(confirmed)()
  const requests = []
  const work = (...args) =>
    new Promise((resolve, reject) =>
      requests.push({
        args,
        answer: (value) => [resolve(value), tick()][1],
        fail: (error) => [reject(error), tick()][1],
      }),
    )
  const outcomes = []
  const run = (guess, options) =>
    shown
      .attempt(guess, work, options)()
      .then(
        () => outcomes.push('resolved'),
        (error) => outcomes.push(error),
      )
  return { confirmed, shown, requests, work, run, outcomes }
}

describe.each([
  ['create', () => storeOf([])],
  ['at', () => at(storeOf({ list: [] }), 'list')],
  ['a store written by hand', () => handWritten([])],
])('over %s', (_, make) => {
  test('a guess shows at once, and is confirmed in one commit', async () => {
    const { confirmed, shown, requests, run, outcomes } = setUp(make())
    const heard = listen(shown)
    run(add('tea'))
    expect([confirmed.read(), shown.pending.read()]).toEqual([[], [undefined]])
    await requests[0].answer()
    expect(heard).toEqual([['tea'], ['tea']])
    expect(shown.read()).toBe(confirmed.read())
    expect([shown.pending.read(), outcomes, requests[0].args[0].aborted]).toEqual([
      [],
      ['resolved'],
      false,
    ])
  })

  test('a failure takes back that guess alone, and pushes go under the others', async () => {
    const { confirmed, shown, requests, run, outcomes } = setUp(make())
    run(add('tea'), { key: 1 })
    run(add('jam'), { key: '1' })
    confirmed.apply(add('pushed'))()
    expect(shown.read()).toEqual(['pushed', 'tea', 'jam'])
    await requests[0].fail('refused')
    expect([shown.read(), outcomes]).toEqual([['pushed', 'jam'], ['refused']])
    await requests[1].answer(add('JAM'))
    expect(shown.read()).toEqual(['pushed', 'JAM'])
  })
})

test('nothing happens until the Task is run, and each run is an attempt', () => {
  const { shown, work } = setUp()
  const task = shown.attempt(add('tea'), work)
  expect(shown.read()).toEqual([])
  task()
  task()
  expect(shown.read()).toEqual(['tea', 'tea'])
})

test.each([
  ['resolves with a Response', async () => new Response(), 'a reducer or undefined'],
  ['resolves with null', async () => null, 'a reducer or undefined'],
  ['throws at once', () => [].missing(), 'not a function'],
  ['gives a reducer that throws', async () => (list) => list.missing(), 'not a function'],
])('work that %s fails', async (_, work, message) => {
  const { shown } = setUp()
  const outcome = shown.attempt(add('tea'), work)()
  await expect(outcome).rejects.toThrow(TypeError)
  await expect(outcome).rejects.toThrow(message)
  expect([shown.read(), shown.pending.read()]).toEqual([[], []])
})

test('a guess that throws when first run, or applies, rejects and does no work', async () => {
  const { confirmed, requests, run, outcomes } = setUp()
  await run((list) => list.missing())
  await run(confirmed.apply(add('x')))
  expect(outcomes.map(String)).toEqual([
    expect.stringContaining('TypeError'),
    'Error: apply inside a reducer',
  ])
  expect(requests).toEqual([])
})

test('a guess that throws on a replay is passed over, when it is confirmed too', async () => {
  const { confirmed, shown, requests, run, outcomes } = setUp(storeOf(['tea']))
  run(([first]) => [first.toUpperCase()])
  run(add('jam'), { key: 'jam' })
  set(confirmed, [])
  expect(shown.read()).toEqual(['jam'])
  await requests[0].answer()
  expect([confirmed.read(), outcomes]).toEqual([[], ['resolved']])
})

test("a listener that throws is logged, and does not change an attempt's outcome", async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { confirmed, shown, requests, run, outcomes } = setUp()
  shown.subscribe(() => [].missing())()
  run(add('tea'))
  await requests[0].answer()
  expect([confirmed.read(), outcomes, logged.mock.calls.length]).toEqual([['tea'], ['resolved'], 2])
})

describe('isConfirmed', () => {
  const options = { isConfirmed: (list) => list.includes('tea') }

  test("holds for good, even unseen, and the work's own reducer is still applied", async () => {
    const { confirmed, shown, requests, run } = setUp()
    run(add('tea'), options)
    set(confirmed, ['tea'])
    set(confirmed, [])
    expect(shown.read()).toEqual([])
    await requests[0].answer(add('receipt'))
    expect(shown.read()).toEqual(['receipt'])
  })

  test('is asked only once the work has started', async () => {
    const { confirmed, shown, requests, run } = setUp()
    run(add('jam'))
    run(add('tea'), options)
    set(confirmed, ['tea'])
    const heard = listen(shown)
    expect(shown.read()).toEqual(['tea', 'jam', 'tea'])
    await requests[0].fail('refused')
    expect(heard.at(-1)).toEqual(['tea'])
  })

  test('that throws counts as false', () => {
    const { confirmed, shown, run } = setUp()
    run(add('tea'), { isConfirmed: ([first]) => first.missing() })
    set(confirmed, ['jam'])
    expect(shown.read()).toEqual(['jam', 'tea'])
  })
})

describe('writable', () => {
  test('makes an attempt of each edit that changes something, through a part too', async () => {
    const { shown, requests, work } = setUp(storeOf({ n: 0 }))
    const onError = vi.fn()
    const n = at(shown.writable(work, { onError }), 'n')
    for (const value of [1, 1, 2]) set(n, value)
    expect([n.read(), shown.pending.read().length]).toEqual([2, 2])
    await requests[0].fail('refused')
    expect(onError.mock.calls).toEqual([['refused', { before: { n: 0 }, after: { n: 1 } }]])
    expect(requests[1].args).toEqual([
      { before: { n: 0 }, after: { n: 2 } },
      expect.any(AbortSignal),
    ])
  })

  test('sends the edits behind a refusal without the refused one', async () => {
    const { shown, requests, work } = setUp(storeOf({ a: 0, b: 0 }))
    const edits = shown.writable(work, { onError: () => {} })
    set(at(edits, 'a'), 1)
    set(at(edits, 'b'), 1)
    await requests[0].fail()
    expect(requests[1].args[0]).toEqual({ before: { a: 0, b: 0 }, after: { a: 0, b: 1 } })
  })

  test.each([false, true])(
    'sends none of the edits that a refusal leaves with nothing to change (coalesce: %s)',
    async (coalesce) => {
      const { shown, requests, work } = setUp(storeOf(table()))
      const onError = vi.fn()
      const edits = shown.writable(work, { coalesce, onError })
      set(at(edits, 'a'), 0)
      // More than a delivery would take for a listener loop.
      for (let n = 0; n < 1100; n++) edits.apply((rows) => rows.update('a', (old) => old + 1))()
      await requests[0].fail()
      expect(requests).toHaveLength(1)
      expect(shown.pending.read()).toEqual([])
      expect(onError).toHaveBeenCalledOnce()
    },
  )

  test("lets a reducer's and a listener's errors out of apply, and logs a failed send", async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { shown, requests, work } = setUp()
    const edits = shown.writable(work)
    expect(edits.apply((list) => list.missing())).toThrow(TypeError)
    const cancel = edits.subscribe(() => [].missing())()
    expect(edits.apply(add('tea'))).toThrow('committed')
    cancel()
    await requests[0].fail('refused')
    expect(logged.mock.calls).toEqual([['refused']])
  })

  test('with coalesce, sends the waiting edits as one, to be accepted or refused together', async () => {
    const { confirmed, shown, requests, work, run } = setUp()
    const onError = vi.fn()
    const edits = shown.writable(work, { coalesce: true, onError })
    for (const letter of 'abc') edits.apply(add(letter))()
    run(add('apart'))
    edits.apply(add('d'))()
    await requests[0].answer(add('A'))
    const batch = { before: ['A'], after: ['A', 'b', 'c'] }
    expect(requests[1].args[0]).toEqual(batch)
    await requests[1].fail('refused')
    expect([shown.read(), onError.mock.calls]).toEqual([['A', 'apart', 'd'], [['refused', batch]]])
    await requests[2].answer()
    for (const letter of 'ef') edits.apply(add(letter))()
    await requests[3].answer()
    await requests[4].answer()
    expect([confirmed.read(), requests.length]).toEqual([['A', 'apart', 'd', 'e', 'f'], 5])
  })

  test('hydrates and resets to the creation state of the confirmed store', () => {
    vi.stubGlobal('document', {})
    const { confirmed, shown, requests, work } = setUp(storeOf(['first']))
    const edits = shown.writable(work)
    set(confirmed, ['pushed'])
    edits.apply(add('tea'))()
    expect([edits, at(edits, 0), shown.pending].map(serverState)).toEqual([['first'], 'first', []])
    reset(edits)()
    expect([shown.read(), confirmed.read(), requests.length]).toEqual([['first'], ['pushed'], 1])
  })

  test('is observed: each edit with its reducer, and whatever else changes what is shown', async () => {
    const { confirmed, shown, requests, work } = setUp()
    const edits = shown.writable(work, { onError: () => {} })
    const commits = []
    const stop = observe(edits, (commit) => commits.push(commit))()
    const addTea = (list) => [...list, 'tea']
    transaction(() => [set(confirmed, ['pushed']), edits.apply(addTea)()])()
    rolledBack(edits.apply(add('jam')))
    await requests[0].fail()
    stop()
    set(confirmed, [])
    expect(commits.map(({ reducer, after }) => [reducer.name, after])).toEqual([
      ['confirmed', ['pushed']],
      ['addTea', ['pushed', 'tea']],
      ['confirmed', ['pushed']],
    ])
    expect(commits[1].reducer(['other'])).toEqual(['other', 'tea'])
  })

  test('sends no time travel to the server', () => {
    const { shown, requests, work } = setUp(storeOf({ n: 0 }))
    travel(at(shown.writable(work), 'n'), 5)
    expect([shown.read(), requests]).toEqual([{ n: 5 }, []])
  })
})

describe.each([
  ['a table', (entries) => table(entries)],
  ['a Map', (entries) => new Map(entries)],
  ['an object', Object.fromEntries],
  ['an array', (entries) => entries.map(([, row]) => row)],
])('a push under 100 guesses on %s', (_, make) => {
  test('runs each guess once, and wakes the pushed row alone', async () => {
    const ids = Array.from({ length: 200 }, (_, id) => id)
    const { confirmed, shown, requests, work } = setUp(
      storeOf({ rows: make(ids.map((id) => [id, { id }])) }),
    )
    const rowOf = (store, id) => at(at(store, 'rows'), id)
    const guess = vi.fn((row) => ({ ...row, tags: ['new'] }))
    const edits = shown.writable(work)
    for (const id of ids.slice(0, 100)) rowOf(edits, id).apply(guess)()
    expect(guess).toHaveBeenCalledTimes(100)
    const woken = []
    for (const id of ids) rowOf(shown, id).subscribe(() => woken.push(id))()

    set(rowOf(confirmed, 150), { id: 150 })
    expect([guess.mock.calls.length, woken]).toEqual([200, [150]])

    await requests[0].answer()
    const differs = (id) => rowOf(shown, id).read() !== rowOf(confirmed, id).read()
    expect(ids.filter(differs)).toEqual(ids.slice(1, 100))
  })
})

test("a push under a guess that adds a row leaves the table's ids the same array", () => {
  const { confirmed, shown, run } = setUp(storeOf(table([['a', 1]])))
  run((rows) => rows.with('b', { n: 2 }))
  const before = shown.read()
  set(at(confirmed, 'a'), 5)
  expect(shown.read().ids).toBe(before.ids)
  confirmed.apply((rows) => rows.with('c', 3).without('a'))()
  expect(shown.read().ids).toEqual(['c', 'b'])
  expect(shown.read().get('b')).toBe(before.get('b'))
})

test('a guess may make a cycle', () => {
  const { confirmed, shown, run } = setUp(storeOf({ n: 0 }))
  run((state) => {
    const next = { ...state }
    return Object.assign(next, { self: next })
  })
  set(confirmed, { n: 1 })
  expect(shown.read().self.n).toBe(1)
})

test('once all has settled it holds no subscription and no past state, and can be collected', async () => {
  const confirmed = handWritten([])
  const refs = await (async () => {
    const { shown, requests, work } = setUp(confirmed)
    shown.writable(work).apply(add('tea'))()
    const guessed = new WeakRef(shown.read())
    await requests.pop().answer(add('TEA'))
    shown.read()
    expect(await isCollected(guessed)).toBe(true)
    expect(shown.read()).toEqual(['TEA'])
    return [new WeakRef(shown.read), new WeakRef(shown.cancel)]
  })()
  expect(confirmed.subscribers()).toBe(0)
  for (const ref of refs) expect(await isCollected(ref)).toBe(true)
})

test.each([
  [(shown) => optimistic(shown), 'confirmed must be a store with apply'],
  [(shown) => shown.attempt(1, String), 'guess must be a function'],
  [(shown) => shown.attempt(String, Promise.resolve()), 'work must be a function'],
  [(shown) => shown.attempt(String, String, 'key'), 'options must be an object'],
  [(shown) => shown.attempt(String, String, { key: NaN }), 'key must be a string or a number'],
  [(shown) => shown.attempt(String, String, { key: Symbol() }), 'key must be a string or a number'],
  [
    (shown) => shown.attempt(String, String, { isConfirmed: true }),
    'isConfirmed must be a function',
  ],
  [(shown) => shown.writable(), 'send must be a function'],
  [(shown) => shown.writable(String, { onError: 1 }), 'onError must be a function'],
  [(shown) => shown.writable(String, { coalesce: 300 }), 'coalesce must be a boolean'],
  [(shown) => shown.writable(String).apply([]), 'reducer must be a function'],
])('%s is a TypeError at the call', (misuse, message) => {
  const error = thrownBy(() => misuse(setUp().shown))
  expect([error.name, error.message]).toEqual(['TypeError', expect.stringContaining(message)])
})
