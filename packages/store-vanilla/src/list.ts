import { shallowEqual } from '@carafe/store'
import { arrange } from './arrange.ts'
import { assertFunction, runAs, type View } from './instance.ts'
import { mountView, unmountView, updateView } from './mount.ts'
import { attempt } from './paint.ts'
import { FAILED, type Instance } from './protocol.ts'

/** The options of `list`. */
export interface ListOptions<Item> {
  /** Tells items apart. An item keeps its element for as long as its key stays in the list. */
  key: (item: Item) => unknown
  /** The element made for each item. By default `li` in a `ul`, `tr` in a `tbody`, else `div`. */
  tag?: string
}

/** What `list` needs of a table from `@carafe/store/table`. */
export interface ListTable<Item> {
  readonly ids: readonly unknown[]
  get(id: unknown): Item | undefined
  diff(other: never): unknown[]
}

type Items<Item> = readonly Item[] | ListTable<Item>
type KeyOf<Item> = ListOptions<Item>['key'] | undefined

interface Row {
  element: HTMLElement
  /** The item on screen, or `FAILED` until a paint has succeeded. */
  item: unknown
  mounted: Instance | undefined
}

const defaultTag = ({ localName }: HTMLElement): string =>
  /^(ul|ol|menu)$/.test(localName) ? 'li' : /^t(head|body|foot)$/.test(localName) ? 'tr' : 'div'

/** By shape, so that a list of arrays carries none of the table's code. */
const isTable = <Item>(items: Items<Item>): items is ListTable<Item> =>
  typeof (items as Partial<ListTable<Item>> | undefined)?.diff === 'function' && 'ids' in items

/** All items by key, in order. */
const byKey = <Item>(items: Items<Item>, keyOf: KeyOf<Item>): Map<unknown, Item> => {
  const wanted = new Map<unknown, Item>()
  const add = (item: Item, id?: unknown): void => {
    const key = keyOf ? keyOf(item) : id
    if (wanted.has(key))
      throw new Error(`A list's keys must be unique, but ${String(key)} is repeated`)
    wanted.set(key, item)
  }
  if (isTable(items)) for (const id of items.ids) add(items.get(id)!, id)
  else if (!Array.isArray(items)) throw new TypeError("A list's props must be an array or a table")
  else if (!keyOf)
    throw new TypeError('key must be a function to list an array, as in { key: (item) => item.id }')
  else for (const item of items as Item[]) add(item)
  return wanted
}

/** The changed rows by key, if the next table has the same keys in the same order. */
const changesInPlace = <Item>(
  shown: ListTable<Item>,
  next: Items<Item>,
  keyOf: KeyOf<Item>,
): Map<unknown, Item> | undefined => {
  if (!isTable(next) || next.ids !== shown.ids) return undefined
  const changed = new Map<unknown, Item>()
  for (const id of next.diff(shown as never)) {
    const item = next.get(id)!
    const key = keyOf ? keyOf(item) : id
    if (keyOf && key !== keyOf(shown.get(id)!)) return undefined
    changed.set(key, item)
  }
  return changed
}

/** Gives each wanted key an element, in order, and ends the other rows. */
const layOut = <Item>(
  host: HTMLElement,
  tag: string,
  rows: Map<unknown, Row>,
  wanted: Map<unknown, Item>,
): void => {
  for (const [key, row] of rows) {
    if (wanted.has(key)) continue
    rows.delete(key)
    if (row.mounted) unmountView(row.mounted)
    row.element.remove()
  }
  const elements = new Set<Node>()
  for (const key of wanted.keys()) {
    if (!rows.has(key))
      rows.set(key, {
        element: host.ownerDocument.createElement(tag),
        item: FAILED,
        mounted: undefined,
      })
    elements.add(rows.get(key)!.element)
  }
  // A custom element that is moved mounts its view again, and belongs to its row, not the list.
  runAs(undefined, () => arrange(host, elements))
}

/** Paints the rows whose items have changed, and tells whether all of them succeeded. */
const paintRows = <Item>(
  view: View<Item>,
  rows: Map<unknown, Row>,
  items: Map<unknown, Item>,
): boolean => {
  let succeeded = true
  for (const [key, item] of items) {
    const row = rows.get(key)!
    if (shallowEqual(item, row.item)) continue
    row.item = FAILED
    attempt(() => {
      if (row.mounted) updateView(row.mounted, item)
      else row.mounted = mountView(view, row.element, item)
      row.item = item
    })
    if (row.item === FAILED) succeeded = false
    if (row.mounted) continue
    // A failed set-up may have left content behind, so the next try gets a fresh element.
    rows.delete(key)
    row.element.remove()
  }
  return succeeded
}

/**
 * A view of a table, with one child view per row. While the table's ids stay the same, an update
 * visits only the rows that have changed.
 */
export function list<Item>(
  view: View<Item>,
  options?: { key?: undefined; tag?: string },
): View<ListTable<Item>>
/**
 * A view of an array or a table, with one child view per key. Elements are moved rather than rebuilt,
 * so focus and typed text survive, and a child paints again only when its item is not shallowly equal.
 *
 * @example
 * const users = mount(list(userView, { key: (user) => user.id }), ul, [])
 * users.update(state.users)
 */
export function list<Item>(
  view: View<Item>,
  options: ListOptions<Item>,
): View<readonly Item[] | ListTable<Item>>
export function list<Item>(
  view: View<Item>,
  options?: Partial<ListOptions<Item>>,
): View<Items<Item>> {
  assertFunction(view, 'view')
  if (typeof (options ?? {}) !== 'object')
    throw new TypeError('options must be an object: { key, tag }')
  const keyOf = options?.key
  if (keyOf !== undefined) assertFunction(keyOf, 'key')
  // A table needs no key, so a misspelt one would otherwise go unnoticed until an array comes.
  const stray = !keyOf && Object.keys(options ?? {}).find((name) => !/^(key|tag)$/.test(name))
  if (stray)
    throw new TypeError(`key must be a function, and "${stray}" is no option: { key, tag }`)
  if (typeof (options?.tag ?? '') !== 'string') throw new TypeError('tag must be a string')

  return (host) => {
    const tag = options?.tag ?? defaultTag(host)
    const rows = new Map<unknown, Row>()
    /** The table on screen, if all of its rows are. */
    let shown: ListTable<Item> | undefined

    return (items) => {
      const changed = shown && changesInPlace(shown, items, keyOf)
      const due = changed ?? byKey(items, keyOf)
      shown = undefined
      if (!changed) layOut(host, tag, rows, due)
      if (paintRows(view, rows, due) && isTable(items)) shown = items
    }
  }
}
