import { createEitherMatcher, type Either, type Side } from '@carafe/store/connect'
import type { View } from './instance.ts'
import { mount, type Mounted } from './mount.ts'

/** Shows `fallback` with a Left's props, and `view` with a Right's. */
export const eitherComponent = <L, R>(
  fallback: View<L>,
  view: View<R>,
): View<{ eitherProps: Either<L, R> }> => {
  const createMatcher = createEitherMatcher(fallback as View<unknown>, view as View<unknown>)
  return (host) => {
    const match = createMatcher()
    let shown: Side<View<unknown>> | undefined
    let container: HTMLElement | undefined
    let child: Mounted<unknown> | undefined

    return ({ eitherProps }) => {
      const side = match(eitherProps)
      if (side === shown) return
      if (side.tag === shown?.tag) child!.update(side.props)
      else {
        shown = undefined
        child?.unmount()
        container?.remove()
        // Each side gets an element of its own, since lit-html and others keep a cache on theirs.
        container = host.appendChild(host.ownerDocument.createElement('div'))
        container.style.display = 'contents'
        child = mount(side.component, container, side.props)
      }
      shown = side
    }
  }
}
