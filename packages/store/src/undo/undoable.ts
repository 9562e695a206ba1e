import { assertFunction, assertStore, ensure } from '../core/assert.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { originOf } from '../core/origin.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { internalsOf, serverState } from '../core/internals.ts'
import type { IO, Store } from '../core/types.ts'
import type { Patch } from './history.ts'
import { createRecorder, type Settings } from './recorder.ts'
import { track } from './tracking.ts'
import type { Undoable, UndoOptions } from './types.ts'

/** To tools, the door is a part of the store that holds all of it. */
const internalsFor = <S>(store: Store<S>): Derivation<S> => ({
  whole: store,
  lens: { get: (whole) => whole as S, set: (part) => () => part },
  get initial_() {
    return serverState(store)
  },
})

const open = <S>(store: Store<S>, settings: Settings): Undoable<S> => {
  const { record, onSettled, ...controls } = createRecorder(store, settings)
  /** The edit that is being applied. A listener of a foreign store may make the next one meanwhile. */
  let unrecorded: Patch<S> | undefined
  const flush = (): void => {
    const patch = unrecorded
    unrecorded = undefined
    if (patch) record(patch)
  }

  const apply: Store<S>['apply'] = (reducer) => {
    assertFunction(reducer, 'reducer')
    // A load or time travel is not the user's edit.
    if (originOf(reducer)) return store.apply(reducer)
    return () =>
      holdingDelivery(() => {
        flush()
        const patch = (unrecorded = {} as Patch<S>)
        try {
          store.apply(track(reducer, patch, onSettled))()
        } finally {
          // The store may have refused the result, or a listener may have thrown after the commit.
          if (unrecorded && Object.is(unrecorded.before, store.read())) unrecorded = undefined
          flush()
        }
      })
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
 * Gives a second door to a store. What is applied through it can be undone. What is applied to the
 * store itself, such as a server's push, is not recorded, and survives undo and redo.
 *
 * @example
 * const edits = undoable(drawing)()
 * edits.apply(addShape)()
 * edits.undo()
 */
export const undoable = <S, Item = S extends readonly (infer Own)[] ? Own : unknown>(
  store: Store<S>,
  options?: UndoOptions<Item>,
): IO<Undoable<S>> => {
  assertStore(store, 'store')
  ensure(typeof (options ?? {}) === 'object', 'options', 'an object')
  const {
    limit = 100,
    groupWithin = 0,
    keyOf = (item: { id?: unknown }) => item.id,
  } = options ?? {}
  ensure(Math.floor(limit) === limit && limit >= 0, 'limit', 'a whole number, 0 or more')
  ensure(
    typeof groupWithin === 'number' && groupWithin >= 0,
    'groupWithin',
    'a number of milliseconds',
  )
  assertFunction(keyOf, 'keyOf')
  return () => open(store, { limit, groupWithin, keyOf })
}
