import { assertSource, isSource } from '../core/assert.ts'
import type { Readable } from '../core/types.ts'
import { derive } from '../derived/derive.ts'
import { shallow } from '../derived/stack.ts'
import type { Key, Table } from '../values/table.ts'
import { assertOptionalCallback, demand, isWholeNumber } from './checks.ts'
import { tableIn, type KeyIn, type RowIn, type TableSource } from './input.ts'
import { idsIn, match, type Matches } from './matches.ts'

/** Which rows a query gives, and in what order. */
export interface Query<V> {
  /** Keeps the rows for which it is true. */
  where?: ((row: V) => boolean) | undefined
  /** Compares two rows, as for `Array.prototype.sort`. Ties follow the table's order. */
  orderBy?: ((a: V, b: V) => number) | undefined
  /** How many of the sorted rows to pass over. */
  offset?: number | undefined
  /** The most ids to give. */
  limit?: number | undefined
}

/** The ids that a query gives. */
export interface QueryResult<K> extends Readable<readonly K[]> {
  /** How many rows pass `where`, whatever `offset` and `limit` are. */
  total: Readable<number>
}

const assertCount = (count: number | undefined, subject: string): void =>
  demand(
    count === undefined || (isWholeNumber(count) && count >= 0),
    subject,
    'a whole number, 0 or more',
    count,
  )

const assertQuery = (options: Query<unknown>): void => {
  demand(options && typeof options === 'object', 'options', 'an object or a store', options)
  assertOptionalCallback(options.where, 'where')
  assertOptionalCallback(options.orderBy, 'orderBy')
  assertCount(options.offset, 'offset')
  assertCount(options.limit, 'limit')
}

/**
 * A live list of the ids of a table's rows, filtered, sorted and cut to a window. After a change it
 * looks at the changed rows only, and it gives the same array while the answer is the same.
 *
 * @example
 * const open = query(todos, { where: (todo) => !todo.done, limit: 50 })
 */
export function query<K extends Key, V>(
  source: Readable<Table<K, V>>,
  options: Query<NoInfer<V>> | Readable<Query<NoInfer<V>>>,
): QueryResult<K>
/** The same, for a state that is not always a table. One such as `'Loading'` has no rows. */
export function query<S>(
  source: TableSource<S>,
  options: Query<RowIn<S>> | Readable<Query<RowIn<S>>>,
): QueryResult<KeyIn<S>>
export function query(source: Readable<unknown>, options: object): QueryResult<unknown> {
  assertSource(source, 'source')
  const sources = [source]
  if (isSource(options)) sources.push(options)
  else assertQuery(options)
  let matches: Matches | undefined

  const over = <A>(
    answer: (matches: Matches, options: Query<unknown>, last?: A) => A,
  ): Readable<A> =>
    derive<A>(shallow, sources, (inputs, last) => {
      const current = (inputs.length > 1 ? inputs[1] : options) as Query<unknown>
      assertQuery(current)
      const rows = tableIn(inputs[0])
      const earlier = matches
      // If `where` or `orderBy` throws, the earlier matches are half changed.
      matches = undefined
      matches = match(rows, current.where, current.orderBy, earlier)
      return answer(matches, current, last)
    })

  return {
    ...over<readonly Key[]>((found, { offset = 0, limit = Infinity }, last) =>
      idsIn(found, offset, offset + limit, last),
    ),
    total: over(({ sorted }) => sorted.tree.size),
  }
}
