import type { Key } from '../values/table.ts'

/**
 * One change, as data. `path` leads through plain objects and tables. In a table, `behind` is the key
 * of the row before this one, or `null` for the first place.
 */
export type Patch =
  | { op: 'add'; path: readonly Key[]; after: unknown; behind?: Key | null }
  | { op: 'remove'; path: readonly Key[]; before: unknown; behind?: Key | null }
  | { op: 'replace'; path: readonly Key[]; before: unknown; after: unknown }
  | { op: 'move'; path: readonly Key[]; behind: Key | null; wasBehind: Key | null }
