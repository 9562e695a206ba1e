import type { Readable } from '../../core/types.ts'
import type { Key, Table } from '../../values/table.ts'
import { assertCallback } from '../checks.ts'
import { changesSince, type Input, type KeyIn, type RowIn, type TableSource } from '../input.ts'
import { operator } from './operator.ts'
import { convertChanges, nextResult, realChanges, type Result } from './result.ts'

/**
 * A live table of what a pure function makes of each row, under the same keys and in the same order.
 * `undefined` leaves the row out. After a change it runs for the changed rows only.
 *
 * @example
 * const titles = mapRows(todos, (todo) => (todo.done ? undefined : todo.title))
 */
export function mapRows<K extends Key, V, W>(
  source: Readable<Table<K, V>>,
  convert: (row: V, key: K) => W | undefined,
): Readable<Table<K, W>>
/** The same, for a state that is not always a table. One such as `'Loading'` has no rows. */
export function mapRows<S, W>(
  source: TableSource<S>,
  convert: (row: RowIn<S>, key: KeyIn<S>) => W | undefined,
): Readable<Table<KeyIn<S>, W>>
export function mapRows(
  source: Readable<unknown>,
  convert: (row: unknown, key: Key) => unknown,
): Readable<unknown> {
  const store = operator<{ rows: Input; result: Result }>({ source }, ([rows], last) => {
    const changes = convertChanges(last?.result.contents, changesSince(last?.rows, rows), (entry) =>
      convert(entry.row, entry.key),
    )
    return { rows, result: nextResult(last?.result, realChanges(changes)) }
  })
  assertCallback(convert, 'convert')
  return store
}
