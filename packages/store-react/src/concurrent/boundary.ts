import { createSelection } from '@carafe/store/connect'
import type { Readable } from '@carafe/store'
import { createContext, useContext, type Context } from 'react'
import type { Feed } from './feed.ts'
import type { Token } from './version.ts'

/** What readers know of a `<Concurrent>` above them. It changes only when a store is swapped. */
export interface Boundary {
  feed: Feed
  /** Each boundary has contexts of its own, so that an inner one does not hide an outer one's. */
  Transition: Context<Token>
  Broadcast: Context<Token>
  outer: Boundary | undefined
}

type Boundaries = Context<Boundary | undefined>

/** Copies of this package share the context if they share React. `Boundary` is thus a protocol. */
const KEY: unique symbol = Symbol.for('carafe.1.concurrent')

/** The context that holds the nearest boundary. */
export const boundaries = (): Boundaries => {
  const byReact = ((globalThis as { [KEY]?: WeakMap<object, Boundaries> })[KEY] ??= new WeakMap())
  if (!byReact.has(createContext)) {
    byReact.set(createContext, createContext<Boundary | undefined>(undefined))
  }
  return byReact.get(createContext)!
}

/** Finds a store's boundary. Of several it is the outermost, so that all their readers agree. */
export const useBoundary = (store: Readable<unknown>): Boundary => {
  const nearest = useContext(boundaries())
  let found: Boundary | undefined
  for (let boundary = nearest; boundary; boundary = boundary.outer) {
    if (boundary.feed.store === store) found = boundary
  }
  if (found) return found
  // What is no store at all gets the same error as from the ordinary hooks.
  createSelection(store)
  throw Error(
    'The concurrent hooks need a <Concurrent store={store}> above them' +
      (nearest
        ? ' with the very store that they read. To read a part or a derived value, pass a selector and the store of the boundary to useSelector'
        : ''),
  )
}
