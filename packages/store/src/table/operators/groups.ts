import type { Entry, EntryChange } from '../../protocol.ts'
import type { Key } from '../../values/table.ts'
import { contentsOf, draftOf, find, insertAt, replace } from '../contents.ts'
import { countWhile } from '../search.ts'
import { tableOf } from '../table.ts'
import { entryOf } from '../tree.ts'
import { nextResult, type Result } from './result.ts'

/** An entry of a table of groups. */
export type Group = Entry & Result

/** Numbers come first, and then strings by code unit. */
const precedes = (a: Key, b: Key): boolean =>
  typeof a === typeof b ? a < b : typeof a === 'number'

/** Hands each change to the groups that its row was in or is in. */
const changesByGroup = (changes: EntryChange[], links: EntryChange[]): Map<Key, EntryChange[]> => {
  const byGroup = new Map<Key, EntryChange[]>()
  const note = (group: Key, side: 0 | 1, entry: Entry): void => {
    let own = byGroup.get(group)
    if (!own) byGroup.set(group, (own = []))
    // A row that stays in a group, or names it twice, is still one change.
    let last = own[own.length - 1]
    if (!last || (last[0] ?? last[1])!.key !== entry.key) own.push((last = [undefined, undefined]))
    last[side] = entry
  }
  changes.forEach((change, index) => {
    for (const side of [0, 1] as const) {
      const groups = links[index]![side]?.row as Key | Key[] | undefined
      if (Array.isArray(groups)) for (const group of groups) note(group, side, change[side]!)
      else if (groups !== undefined) note(groups, side, change[side]!)
    }
  })
  return byGroup
}

/**
 * A table of groups after some rows' changes. `links` has a pair for each change, whose rows are the
 * key of the group, or the keys of the groups, that it was in and is in.
 */
export const nextGroups = (
  last: Result | undefined,
  changes: EntryChange[],
  links: EntryChange[],
): Result => {
  const draft = last ? draftOf(last.contents) : contentsOf([])
  let table = last?.row
  for (const [key, own] of changesByGroup(changes, links)) {
    const old = find(draft, key) as Group | undefined
    const { contents, row } = nextResult(old, own)
    const group = Object.assign(entryOf(key, row, old?.rank_ ?? 0) as Group, { contents })
    if (row !== old?.row) table = undefined
    if (old) replace(draft, old, row.size ? group : undefined)
    else {
      const index = countWhile(draft.tree, (other) => precedes(other.key, key))
      insertAt(draft, index, group)
    }
  }
  return { contents: draft, row: table ?? tableOf(draft) }
}
