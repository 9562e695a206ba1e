import type { Entry } from '../../protocol.ts'
import type { Key, Table } from '../../values/table.ts'
import { assertCallback, demand } from '../checks.ts'
import { tableIn } from '../input.ts'
import { treeIn } from '../table.ts'
import type { Tree } from '../tree.ts'

/** A state that stands where a table will be, and has no rows. */
type NoRows = string | Error | null | undefined

/**
 * Makes a pure function that folds a table's rows, in order. It remembers the parts that versions of a
 * table share, so one changed row costs logarithmic time. `concat` must be associative, and must not
 * change its arguments. Make it once, outside of components.
 *
 * @example
 * const points = summary({ empty: 0, concat: (a, b) => a + b }, (one: Inspection) => one.score)
 * const total = select(inspections, points)
 */
export const summary = <V, A>(
  monoid: { readonly empty: A; readonly concat: (a: A, b: A) => A },
  measure: (row: V) => A,
): ((rows: Table<Key, V> | NoRows) => A) => {
  demand('empty' in Object(monoid), 'monoid', '{ empty, concat }', monoid)
  assertCallback(monoid.concat, 'concat')
  assertCallback(measure, 'measure')
  const known = new WeakMap<Tree, A>()

  const fold = (tree: Tree): A => {
    let total = known.get(tree) as A
    if (total !== undefined || known.has(tree)) return total
    total = monoid.empty
    for (const item of tree.items) {
      total = monoid.concat(
        total,
        tree.height ? fold(item as Tree) : measure((item as Entry).row as V),
      )
    }
    known.set(tree, total)
    return total
  }

  return (state) => {
    const rows = tableIn(state)
    return rows ? fold(treeIn(rows)) : monoid.empty
  }
}
