import { at, transaction } from '@carafe/store'
import { table } from '@carafe/store/table'
import { undoable } from '@carafe/store/undo'
import { same, thrownBy } from '../fixtures/harness.ts'
import { fail, increment, put, storeOf } from '../fixtures/stores.ts'
import { rulesOn } from './rules.ts'

export const undoing = {
  'a transaction or a group is one step, and undo gives back the very state': () => {
    const start = { count: 0 }
    const edits = undoable(storeOf(start))()
    const add = at(edits, 'count').apply(increment)
    transaction(() => [add(), add()])()
    thrownBy(transaction(() => [add(), fail('refused')()]))
    const group = edits.group()
    add()
    add()
    group.end()
    edits.undo()
    same(edits.read(), { count: 2 })
    edits.undo()
    same([edits.read() === start, edits.canUndo.read(), edits.canRedo.read()], [true, false, true])
    edits.redo()
    same(edits.read(), { count: 2 })
  },

  "someone else's change survives in every kind of container": () => {
    const entries = [
      ['a', 0],
      ['b', 0],
    ]
    for (const rows of [Object.fromEntries(entries), new Map(entries), table(entries)]) {
      const store = storeOf(rows)
      const edits = undoable(store)()
      put(at(edits, 'a'), 'mine')
      put(at(store, 'b'), 'theirs')
      edits.undo()
      same([at(store, 'a').read(), at(store, 'b').read()], [0, 'theirs'])
    }
  },

  'a removed item comes back in its place': () => {
    const store = storeOf([{ id: 1 }, { id: 2 }, { id: 3 }])
    const edits = undoable(store)()
    edits.apply((items) => items.filter(({ id }) => id !== 2))()
    store.apply((items) => [{ id: 0 }, ...items])()
    edits.undo()
    same(
      store.read().map(({ id }) => id),
      [0, 1, 2, 3],
    )
  },

  '__proto__ is an ordinary key': () => {
    const store = storeOf(JSON.parse('{"__proto__":{"admin":true},"name":"Ann"}'))
    const edits = undoable(store)()
    put(edits, { name: 'Ann' })
    put(at(store, 'name'), 'Zoë')
    edits.undo()
    same([store.read().admin, at(store, '__proto__').read()], [undefined, { admin: true }])
  },
}

export const rulesOnUndoable = rulesOn((value) => undoable(storeOf(value))())
