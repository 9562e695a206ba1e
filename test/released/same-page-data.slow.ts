import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { memory } from '../support/memory-storage.ts'
import { since } from '../support/released.ts'
import { pagesWith } from './copies.ts'

const increment = (count) => count + 1
const letters = (copy, keys) => copy.table([...keys].map((key, rank) => [key, { rank }]))
const stateIn = (storage) => JSON.parse(storage.items.get('app')).state

describe.each(pagesWith(since('222d8b6')))('%s', (_, load, version) => {
  let one, other

  beforeEach(() => void ({ one, other } = load()))

  describe("the other's table", () => {
    test('is a table, and is compared with one of our own row by row', () => {
      const theirs = letters(other, 'abc')
      const ours = one.table(theirs)
      expect(one.isTable(theirs)).toBe(true)
      expect(one.shallowEqual(ours, theirs)).toBe(true)
      expect(one.shallowEqual(ours.move('c', 0), theirs)).toBe(false)
      expect(ours.with('b', {}).without('c').diff(theirs).sort()).toEqual(['b', 'c'])
    })

    test('is written through `at`, which wakes the changed row only', () => {
      const rows = other.create(() => letters(other, 'abc'))()
      const heard = []
      for (const key of 'abc') one.at(rows, key).subscribe(() => heard.push(key))()
      one.at(one.at(rows, 'b'), 'rank').apply(increment)()
      rows.apply((all) => all.move('c', 0).without('a'))()
      expect(heard).toEqual(['b', 'a'])
      expect(rows.read().get('b')).toEqual({ rank: 2 })
    })

    test('is queried in its order, through edits, moves and a change to a table of our own', () => {
      const rows = other.create(() => letters(other, 'abcd'))()
      const asked = []
      const ids = one.query(rows, { where: ({ rank }) => (asked.push(rank), rank !== 1) })
      ids.subscribe(() => {})()
      expect(ids.read()).toEqual(['a', 'c', 'd'])

      asked.length = 0
      rows.apply((all) => all.with('b', { rank: 7 }))()
      expect(asked).toEqual([7])
      rows.apply((all) => all.move('d', 1))()
      expect(ids.read()).toEqual(['a', 'd', 'b', 'c'])
      rows.apply((all) => one.table(all).move('a', 3).without('b'))()
      expect(ids.read()).toEqual(['d', 'c', 'a'])
      rows.apply(() => letters(other, 'xyz'))()
      expect(ids.read()).toEqual(['x', 'z'])
    })

    test('is serialized as one of our own is', () => {
      const textOf = (copy) => one.tableSerializer.stringify({ rows: letters(copy, 'ba') })
      expect(textOf(other)).toBe(textOf(one))
    })

    test("has an edit, a removal and a move undone around someone else's row", () => {
      const rows = other.create(() => letters(other, 'abc'))()
      const edited = one.undoable(rows)()
      edited.apply((all) => all.with('a', { rank: 9 }))()
      edited.apply((all) => all.without('b'))()
      edited.apply((all) => all.move('c', 0))()
      rows.apply((all) => all.with('d', { rank: 3 }))()
      for (let step = 0; step < 3; step++) edited.undo()
      expect([...rows.read()]).toEqual([...letters(other, 'abcd')])
    })

    test('keeps the identity of a guessed row through a replay', () => {
      const rows = other.create(() => letters(other, 'a'))()
      const shown = one.optimistic(rows)()
      shown.attempt(
        (all) => all.with('b', { rank: 1 }),
        () => new Promise(() => {}),
      )()
      const guessed = shown.read().get('b')
      rows.apply((all) => all.with('c', { rank: 2 }))()
      expect(shown.read().ids).toEqual(['a', 'c', 'b'])
      expect(shown.read().get('b')).toBe(guessed)
    })
  })

  describe("over the other's `writable`", () => {
    /** `answer` settles the oldest request, and waits for what follows from it. */
    const setUp = (initial) => {
      const confirmed = one.create(() => initial)()
      const shown = other.optimistic(confirmed)()
      const requests = []
      const send = ({ after }) =>
        new Promise((accept, refuse) => requests.push({ after, accept, refuse }))
      const writable = shown.writable(send, { onError() {} })
      const answer = async (how) => {
        await vi.waitUntil(() => requests.length, { interval: 1, timeout: 10_000 })
        const request = requests.shift()
        request[how](how === 'refuse' ? new Error('No') : undefined)
        await new Promise((resolve) => setTimeout(resolve))
        return request.after
      }
      return { confirmed, shown, writable, edited: one.undoable(writable)(), requests, answer }
    }

    test('an accepted edit is undone and redone, and each is sent', async () => {
      const { confirmed, edited, answer } = setUp({ title: 'old' })
      one.at(edited, 'title').apply(() => 'new')()
      await answer('accept')
      edited.undo()
      expect(await answer('accept')).toEqual({ title: 'old' })
      edited.redo()
      await answer('accept')
      expect(confirmed.read()).toEqual({ title: 'new' })
    })

    test.each(['one', 'other'])("a refused edit through %s's part leaves no step", async (name) => {
      const { edited, answer } = setUp({ title: 'old' })
      ;({ one, other })[name].at(edited, 'title').apply(() => 'refused')()
      expect(edited.canUndo.read()).toBe(true)
      await answer('refuse')
      expect(edited.canUndo.read()).toBe(false)
      expect(edited.read()).toEqual({ title: 'old' })
    })

    test('undo does not go back to the value of a refused edit', async () => {
      const { confirmed, edited, answer } = setUp('old')
      edited.apply(() => 'refused')()
      edited.apply(() => 'accepted')()
      await answer('refuse')
      await answer('accept')
      edited.undo()
      expect(await answer('accept')).toBe('old')
      expect(confirmed.read()).toBe('old')
      expect(edited.canUndo.read()).toBe(false)
    })

    test('an undo that waits behind its refused edit is not sent', async () => {
      const { shown, edited, requests, answer } = setUp('old')
      edited.apply(() => 'refused')()
      edited.undo()
      await answer('refuse')
      expect(requests).toEqual([])
      expect(shown.pending.read()).toEqual([])
      expect(edited.read()).toBe('old')
    })

    test('a refused undo does not block the step before it', async () => {
      const { edited, answer } = setUp({ a: 0, b: 0 })
      for (const key of 'ab') {
        one.at(edited, key).apply(increment)()
        await answer('accept')
      }
      edited.undo()
      await answer('refuse')
      edited.undo()
      expect(await answer('accept')).toEqual({ a: 0, b: 1 })
    })

    test('an edit that `cancel` drops leaves no step', () => {
      const { shown, edited } = setUp(0)
      edited.apply(increment)()
      shown.cancel()
      expect(edited.canUndo.read()).toBe(false)
    })

    test('the histories of both copies, one on the other, hear of a refusal', async () => {
      const { edited, answer } = setUp(0)
      const outer = other.undoable(edited)()
      outer.apply(increment)()
      await answer('refuse')
      expect(edited.canUndo.read()).toBe(false)
      expect(outer.canUndo.read()).toBe(false)
    })

    test('an edit that our transaction rolls back is neither sent nor a step', async () => {
      const { edited, requests } = setUp(0)
      const failing = one.transaction(() => {
        edited.apply(increment)()
        throw new Error('rolled back')
      })
      expect(failing).toThrow('rolled back')
      await new Promise((resolve) => setTimeout(resolve))
      expect(requests).toEqual([])
      expect(edited.read()).toBe(0)
      expect(edited.canUndo.read()).toBe(false)
    })

    test('an observer hears of a guess and of its refusal', async () => {
      const { writable, answer } = setUp(0)
      const observed = []
      one.observe(writable, ({ after }) => observed.push(after))()
      writable.apply(increment)()
      await answer('refuse')
      expect(observed).toEqual([1, 0])
    })
  })

  describe.each([
    'nothing',
    'our transaction',
    "the other's transaction",
    "the other's checkReducers",
  ])('after %s, checkReducers', (earlier) => {
    let reported

    beforeEach(() => {
      reported = vi.spyOn(console, 'error').mockImplementation(() => {})
      if (earlier === 'our transaction') one.transaction(() => {})()
      if (earlier === "the other's transaction") other.transaction(() => {})()
      if (earlier === "the other's checkReducers") other.checkReducers(other.create(() => 0)())()
      return () => reported.mockRestore()
    })

    test("reports a mutated row of the other's table once, and nothing after it is stopped", () => {
      const rows = other.create(() => letters(other, 'a'))()
      const mutate = rows.apply((all) => (all.get('a').rank++, all.with('b', {})))
      const stop = one.checkReducers(rows)()
      mutate()
      stop()
      mutate()
      expect(reported).toHaveBeenCalledOnce()
      expect(String(reported.mock.calls[0][0])).toContain('rank was mutated')
    })

    // The first copy to record commits does it for all, and a release tells of committed ones only.
    const hearsOfRollbacks = version !== 'today' || !earlier.startsWith('the other')

    test.runIf(hearsOfRollbacks)(
      "reports a mutation that the other's transaction rolls back",
      () => {
        const items = other.create(() => [])()
        one.checkReducers(items)()
        const failing = other.transaction(() => {
          items.apply((all) => (all.push(1), [...all]))()
          throw new Error('rolled back')
        })
        expect(failing).toThrow('rolled back')
        expect(reported).toHaveBeenCalledOnce()
      },
    )

    test("works beside the other's on one store, and outlasts it", () => {
      const items = other.create(() => [])()
      const mutate = items.apply((all) => (all.push(1), [...all]))
      const stopTheirs = other.checkReducers(items)()
      one.checkReducers(items)()
      mutate()
      expect(reported).toHaveBeenCalledTimes(2)
      stopTheirs()
      mutate()
      expect(reported).toHaveBeenCalledTimes(3)
    })
  })

  describe('persist', () => {
    const attach = (copy, storage, options) => {
      const store = copy.create(() => [])()
      const saving = copy.persist(store, { key: 'app', storage, ...options })()
      onTestFinished(saving.stop)
      return { ...saving, store, add: (item) => store.apply((all) => [...all, item])() }
    }

    /** Answers late, and tells nobody of a write, as a page hears nothing of its own. */
    const slow = ({ items, getItem, setItem }) => ({
      items,
      getItem: async (key) => getItem(key),
      setItem: (key, text) =>
        new Promise((resolve) => setTimeout(() => resolve(setItem(key, text)))),
    })

    test("follows the other's store on the same key, and they take turns to write", async () => {
      const storage = slow(memory())
      const both = [attach(one, storage), attach(other, storage)]
      await Promise.all(both.map(({ ready }) => ready))
      both[0].add('ours')
      both[1].add('theirs')
      await Promise.all(both.map(({ flush }) => flush()))
      expect(stateIn(storage)).toEqual(['ours', 'theirs'])
      for (const { store } of both) await expect.poll(store.read).toEqual(['ours', 'theirs'])
    })

    test("waits for the last write of the other's, which has stopped", async () => {
      const storage = slow(memory())
      const theirs = attach(other, storage)
      await theirs.ready
      theirs.add('last')
      theirs.stop()
      const ours = attach(one, storage)
      await ours.ready
      expect(ours.store.read()).toEqual(['last'])
    })

    test("is reached by the other's clear", async () => {
      const [storage, onClear] = [slow(memory()), vi.fn()]
      const [ours, theirs] = [attach(one, storage, { onClear }), attach(other, storage)]
      await Promise.all([ours.ready, theirs.ready])
      ours.add('token')
      await ours.flush()
      await theirs.clear()
      await expect.poll(ours.store.read).toEqual([])
      expect(onClear).toHaveBeenCalledOnce()
    })

    test("loads are no steps of the other's undo", async () => {
      const storage = memory({ app: '{"state":["saved"],"version":0}' })
      const edited = other.undoable(other.create(() => [])())()
      onTestFinished(one.persist(edited, { key: 'app', storage })().stop)
      expect(edited.read()).toEqual(['saved'])
      expect(edited.canUndo.read()).toBe(false)
    })

    test("saves the other's table, and refuses the other's optimistic store", async () => {
      const [rows, storage] = [other.create(() => letters(other, 'a'))(), memory()]
      const saving = one.persist(rows, { key: 'app', storage, serializer: one.tableSerializer })()
      onTestFinished(saving.stop)
      rows.apply((all) => all.with('b', { rank: 1 }))()
      await saving.flush()
      const { state } = other.tableSerializer.parse(storage.items.get('app'))
      expect([...state]).toEqual([...letters(other, 'ab')])

      const writable = other
        .optimistic(rows)()
        .writable(async () => {})
      expect(() => one.persist(writable, { key: 'guesses', storage })).toThrow(TypeError)
    })
  })
})
