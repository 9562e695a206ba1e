// Only types come from fp-ts, so this entry loads wherever the core does.
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import { combine } from '../derived/combine.ts'
import { select } from '../derived/select.ts'
import { assertFunction, assertSource } from '../core/assert.ts'
import type { Readable } from '../core/types.ts'

/** The name of `Readable` among fp-ts's higher-kinded types. */
export const URI = 'carafe/Readable'
/** The name of `Readable` among fp-ts's higher-kinded types. */
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'carafe/Readable': Readable<A>
  }
}

/** `select`, with the store last, for `pipe`. */
export const map = <A, B>(f: (a: A) => B): ((fa: Readable<A>) => Readable<B>) => {
  assertFunction(f, 'f')
  return (fa) => select(fa, f)
}

/** Calls the function that one store holds with the state of another, for `pipe`. */
export const ap = <A>(fa: Readable<A>): (<B>(fab: Readable<(a: A) => B>) => Readable<B>) => {
  assertSource(fa, 'fa')
  return (fab) => {
    assertSource(fab, 'fab')
    return select(combine([fab, fa]), ([f, a]) => f(a))
  }
}

/** The Functor instance of `Readable`. */
export const Functor: Functor1<URI> = { URI, map: (fa, f) => map(f)(fa) }

/** The Apply instance of `Readable`, for `sequenceS`, `sequenceT` and their like. */
export const Apply: Apply1<URI> = { URI, map: (fa, f) => map(f)(fa), ap: (fab, fa) => ap(fa)(fab) }
