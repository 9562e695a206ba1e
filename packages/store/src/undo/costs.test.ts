import { expect, test } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { set } from '../../../../test/support/stores.ts'
import { at, create, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { optimistic, waitFor } from '../workflow/index.ts'
import { undoable } from './index.ts'

test.each([
  ['a store', (store) => [store, async () => {}]],
  [
    'a writable',
    (store) => {
      const shown = optimistic(store)()
      return [shown.writable(async () => {}), waitFor(shown.pending, (keys) => !keys.length)]
    },
  ],
])("over %s, a step of many edits looks at each row's fields a few times", async (_, over) => {
  const looks = new Map()
  const watched = (id) =>
    new Proxy(
      { n: 1 },
      { ownKeys: (row) => (looks.set(id, (looks.get(id) ?? 0) + 1), Reflect.ownKeys(row)) },
    )
  const first = table(Array.from({ length: 300 }, (_, id) => [id, { n: 0 }]))
  const [store, quiet] = over(create(() => first)())
  const edits = undoable(store)()
  transaction(() => first.forEach((_, id) => set(at(edits, id), watched(id))))()
  await quiet()
  expect(Math.max(...looks.values())).toBeLessThan(20)
  edits.undo()
  expect(edits.read()).toEqual(first)
})

test('unbroken edits that alternate with pushes keep few of their states', async () => {
  const store = create(() => ({ mine: 0, theirs: 0 }))()
  const edits = undoable(store, { groupWithin: Infinity, limit: 10 })()
  const states = []
  for (let n = 1; n <= 2000; n++) {
    set(at(edits, 'mine'), n)
    states.push(new WeakRef(store.read()))
    set(at(store, 'theirs'), n)
  }
  expect(await isCollected(states[1000])).toBe(true)
  expect(states.filter((state) => state.deref()).length).toBeLessThan(20)
  edits.undo()
  expect(store.read()).toEqual({ mine: 0, theirs: 2000 })
})
