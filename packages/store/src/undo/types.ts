import type { IO, Readable, Store } from '../core/types.ts'

/** A step that could not be undone or redone, with the states before and after the user's edits. */
export interface Conflict<S> {
  kind: 'undo' | 'redo'
  before: S
  after: S
}

/** The options of `undoable`. `Item` is whatever the state's arrays hold. */
export interface UndoOptions<Item = never, S = unknown> {
  /** How many steps are kept. 100 by default. */
  limit?: number | undefined
  /** Edits less than this many milliseconds apart are one step. 0 by default. */
  groupWithin?: number | undefined
  /** Tells the items of an array apart. By default, their `id`, and a string or a number is its own key. */
  keyOf?: ((item: Item) => unknown) | undefined
  /** Makes a step all or nothing. It hears of one that is dropped because someone else has changed its values. */
  onConflict?: ((conflict: Conflict<S>) => void) | undefined
}

/** The options, checked and with their defaults. */
export interface Settings<S> {
  limit: number
  groupWithin: number
  keyOf: (item: never) => unknown
  onConflict: ((conflict: Conflict<S>) => void) | undefined
}

/** The edits made from its start to its end are one step. */
export interface UndoGroup {
  /** Ends the group. After `end` or `cancel`, both do nothing. */
  end: IO<void>
  /** Takes the group's edits back, and leaves no step. */
  cancel: IO<void>
}

/** A second store of the same state. What is applied through it can be undone. */
export interface Undoable<S> extends Store<S> {
  /** Takes back the last step that has anything left to take back. */
  undo: IO<void>
  /** Takes the last undo back. */
  redo: IO<void>
  /** Forgets all steps, and leaves the state as it is. */
  clear: IO<void>
  canUndo: Readable<boolean>
  canRedo: Readable<boolean>
  /** Starts a group, as for a drag. Groups nest. */
  group: IO<UndoGroup>
}
