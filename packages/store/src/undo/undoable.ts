import { assertFunction, assertStore, ensure } from '../core/assert.ts'
import { originOf } from '../core/origin.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { internalsOf, serverState } from '../core/internals.ts'
import type { IO, Store } from '../core/types.ts'
import { defaultKeyOf } from './collections.ts'
import { createRecorder } from './recorder.ts'
import type { Settings, Undoable, UndoOptions } from './types.ts'

/** To tools, the undoable store is a part of the store that holds all of it. */
const internalsFor = <S>(store: Store<S>): Derivation<S> => ({
  whole: store,
  lens: { get: (whole) => whole as S, set: (part) => () => part },
  get initial_() {
    return serverState(store)
  },
})

const open = <S>(store: Store<S>, settings: Settings<S>): Undoable<S> => {
  const { edit, ...controls } = createRecorder(store, settings)
  const apply: Store<S>['apply'] = (reducer) => {
    assertFunction(reducer, 'reducer')
    // A load or time travel is not the user's edit.
    return originOf(reducer) ? store.apply(reducer) : () => edit(reducer)
  }
  return {
    ...(internalsOf(store) && { [KEY]: internalsFor(store) }),
    ...controls,
    read: () => store.read(),
    subscribe: (listener) => store.subscribe(listener),
    apply,
  }
}

/**
 * Gives a second store of the same state. What is applied through it can be undone. What is applied to the
 * store itself, such as a server's push, is not recorded, and survives undo and redo.
 *
 * @example
 * const edits = undoable(drawing)()
 * edits.apply(addShape)()
 * edits.undo()
 */
export const undoable = <S, Item = S extends readonly (infer Own)[] ? Own : unknown>(
  store: Store<S>,
  options?: UndoOptions<Item, NoInfer<S>>,
): IO<Undoable<S>> => {
  assertStore(store, 'store')
  ensure(typeof (options ?? {}) === 'object', 'options', 'an object')
  const { limit = 100, groupWithin = 0, keyOf = defaultKeyOf, onConflict } = options ?? {}
  ensure(Math.floor(limit) === limit && limit >= 0, 'limit', 'a whole number, 0 or more')
  ensure(
    typeof groupWithin === 'number' && groupWithin >= 0,
    'groupWithin',
    'a number of milliseconds',
  )
  assertFunction(keyOf, 'keyOf')
  if (onConflict !== undefined) assertFunction(onConflict, 'onConflict')
  return () => open(store, { limit, groupWithin, keyOf, onConflict })
}
