import { shallowEqual } from '@carafe/store'
import { assertFunction, runAs, type View } from './instance.ts'
import { mount, type Mounted } from './mount.ts'
import { attempt, FAILED } from './paint.ts'

export interface ListOptions<Item> {
  /** Tells items apart. An item keeps its element for as long as its key stays in the list. */
  key: (item: Item) => unknown
  /** The element made for each item. By default `li` in a list, `tr` in a table, else `div`. */
  tag?: string
}

interface Row<Item> {
  element: HTMLElement
  /** The item on screen, or `FAILED` until a paint has succeeded. */
  item: unknown
  mounted?: Mounted<Item>
}

const defaultTag = ({ localName }: HTMLElement): string =>
  /^(ul|ol|menu)$/.test(localName) ? 'li' : /^t(head|body|foot)$/.test(localName) ? 'tr' : 'div'

/** Puts the elements in order. One that holds the focus is never moved, since that would blur it. */
const arrange = (host: HTMLElement, elements: Set<Node>): void => {
  const focused = (host.getRootNode() as Document).activeElement
  let cursor: Node | null = host.firstChild
  // Other content of the host, such as a heading, stays in front.
  while (cursor && !elements.has(cursor)) cursor = cursor.nextSibling
  for (const element of elements) {
    // An element that the cursor jumps over is moved when its own turn comes.
    const isNext = element === cursor?.nextSibling && !cursor.contains(focused)
    if (element === cursor || isNext || element.contains(focused)) cursor = element.nextSibling
    else host.insertBefore(element, cursor)
  }
}

/**
 * A view of an array, with one child view per key. Elements are moved rather than rebuilt, so focus
 * and typed text survive, and a child paints again only when its item is not shallowly equal.
 *
 * @example
 * const users = mount(list(userView, { key: (user) => user.id }), ul, [])
 * users.update(state.users)
 */
export const list = <Item>(view: View<Item>, options: ListOptions<Item>): View<readonly Item[]> => {
  assertFunction(view, 'view')
  assertFunction(options?.key, 'key')
  if (typeof (options.tag ?? '') !== 'string') throw new TypeError('tag must be a string')
  return (host) => {
    const tag = options.tag ?? defaultTag(host)
    const rows = new Map<unknown, Row<Item>>()

    return (items) => {
      if (!Array.isArray(items)) throw new TypeError("A list's props must be an array")
      const wanted = new Map<unknown, Item>()
      for (const item of items) {
        const key = options.key(item)
        if (wanted.has(key))
          throw new Error(`A list's keys must be unique, but ${String(key)} is repeated`)
        wanted.set(key, item)
      }

      for (const [key, row] of rows) {
        if (wanted.has(key)) continue
        rows.delete(key)
        row.mounted?.unmount()
        row.element.remove()
      }

      const elements = new Set<Node>()
      for (const key of wanted.keys()) {
        if (!rows.has(key))
          rows.set(key, { element: host.ownerDocument.createElement(tag), item: FAILED })
        elements.add(rows.get(key)!.element)
      }
      // A custom element that is moved mounts its view again, and belongs to its row, not the list.
      runAs(undefined, () => arrange(host, elements))

      for (const [key, item] of wanted) {
        const row = rows.get(key)!
        if (shallowEqual(item, row.item)) continue
        row.item = FAILED
        attempt(() => {
          if (row.mounted) row.mounted.update(item)
          else row.mounted = mount(view as View<unknown>, row.element, item)
          row.item = item
        })
        if (row.mounted) continue
        // A failed set-up may have left content behind, so the next try gets a fresh element.
        rows.delete(key)
        row.element.remove()
      }
    }
  }
}
