import type { Entry } from '../protocol.ts'
import { inDevelopment } from '../core/development.ts'

declare const process: { env: { NODE_ENV?: string } }

export type OrderBy = ((a: unknown, b: unknown) => number) | undefined

const warnOfNaN = (a: Entry, b: Entry): void =>
  console.warn(
    `A query's orderBy gave NaN for the rows ${JSON.stringify(a.key)} and ${JSON.stringify(b.key)}. ` +
      'Rows that it cannot compare go last. Give a missing field a default, or leave such rows out with where.',
  )

/** Orders entries by `orderBy`, and ties by their places in the table. */
export const comparatorOf = (orderBy: OrderBy): ((a: Entry, b: Entry) => number) => {
  let hasWarned = false
  return (a, b) => {
    let order = orderBy?.(a.row, b.row)
    if (Number.isNaN(order)) {
      if (!hasWarned)
        inDevelopment(() => process.env.NODE_ENV !== 'production' && warnOfNaN)?.(a, b)
      hasWarned = true
      // As a tie, it would leave the rows around it unsorted. The row at fault gives NaN with itself too.
      order = +isNaN(orderBy!(a.row, a.row)) - +isNaN(orderBy!(b.row, b.row))
    }
    return order || a.rank_ - b.rank_
  }
}
