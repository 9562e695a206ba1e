export type { Undoable, UndoGroup, UndoOptions } from './types.ts'
export { undoable } from './undoable.ts'
