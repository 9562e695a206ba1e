import { KEY, type Derivation, type Root } from '../protocol.ts'
import type { Readable } from './types.ts'

/** A foreign source, written by hand or backed by Redux, has no internals. */
export const internalsOf = <S>(source: Readable<S>): Root<S> | Derivation<S> | undefined =>
  (source as { [KEY]?: Root<S> | Derivation<S> })[KEY]

/** Whether these are the internals of a store made by `create`. */
export const isRoot = <S>(internals: Root<S> | Derivation<S> | undefined): internals is Root<S> =>
  !!internals && 'state' in internals

/**
 * The state behind markup from a server. On the server that is the current state. In a browser it is
 * the state that the store was created with, or what follows from it.
 */
export const serverState = <S>(source: Readable<S> & { [KEY]?: Derivation<S> }): S =>
  typeof document === 'undefined' || !source[KEY] ? source.read() : source[KEY].initial_
