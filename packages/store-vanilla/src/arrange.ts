/** `moveBefore` keeps an element's live state, which `insertBefore` resets. Not every browser has it. */
const place = (host: HTMLElement, element: Node, next: Node | null): void => {
  const { moveBefore } = host as { moveBefore?: (element: Node, next: Node | null) => void }
  if (moveBefore && host.isConnected && element.parentNode === host)
    moveBefore.call(host, element, next)
  else host.insertBefore(element, next)
}

/** Puts the elements in order. One that holds the focus is never moved, which might blur it. */
export const arrange = (host: HTMLElement, elements: Set<Node>): void => {
  const focused = (host.getRootNode() as Document).activeElement
  let cursor: Node | null = host.firstChild
  // Other content of the host, such as a heading, stays in front.
  while (cursor && !elements.has(cursor)) cursor = cursor.nextSibling
  for (const element of elements) {
    // An element that the cursor jumps over is moved when its own turn comes.
    const isNext = element === cursor?.nextSibling && !cursor.contains(focused)
    if (element === cursor || isNext || element.contains(focused)) cursor = element.nextSibling
    else place(host, element, cursor)
  }
}
