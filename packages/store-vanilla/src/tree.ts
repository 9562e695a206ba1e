import { runtime } from './instance.ts'
import type { Instance } from './protocol.ts'

/** A node's parent, or a shadow root's host. */
const nodeAround = (node: Node): Node | null | undefined =>
  node.parentNode ??
  (node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined)

/** A node's parent on screen, where what is slotted sits inside its slot. */
const nodeShownAround = (node: Node): Node | null | undefined =>
  (node as Element).assignedSlot ?? nodeAround(node)

/** The nearest view whose host is or contains the node, looking out of shadow roots too. */
export const viewAround = (node: Node | null | undefined): Instance | undefined =>
  node ? (runtime.byHost.get(node) ?? viewAround(nodeAround(node))) : undefined

/** The view whose providers a view sees next after its own. */
export const viewAbove = ({ scope, parent }: Instance): Instance | undefined => scope ?? parent

const isBelow = (view: Instance | undefined, ancestor: Instance | undefined): boolean =>
  view === ancestor || (!!view && isBelow(viewAbove(view), ancestor))

/**
 * The nearest view that stands between a new view and its parent on screen, as that of a custom
 * element does. A view that is mounted elsewhere, such as a dialog, has none.
 */
export const scopeOf = (host: HTMLElement, parent: Instance | undefined): Instance | undefined => {
  if (host === parent?.host) return undefined
  // Views that share an ordinary host are siblings, but a custom element's own view surrounds them.
  let node = host.localName?.includes('-') ? host : nodeShownAround(host)
  for (; node && node !== parent?.host; node = nodeShownAround(node)) {
    const view = runtime.byHost.get(node)
    if (view) return isBelow(view, parent) ? view : undefined
  }
  return undefined
}
