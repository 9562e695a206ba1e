export type { Conflict, Undoable, UndoGroup, UndoOptions } from './types.ts'
export { undoable } from './undoable.ts'
