import { from, interval, Subject, type Observable } from 'rxjs'
import { expectTypeOf } from 'vitest'
import { create, type Readable } from '../index.ts'
import { changes, fromObservable, latest, toObservable, waitFor, type Task } from './index.ts'

type Session = 'Loading' | { name: string }
const session = create((): Session => 'Loading')()

// A type guard narrows the result, and a plain predicate does not.
expectTypeOf(waitFor(session, (state) => state !== 'Loading')).toEqualTypeOf<
  Task<{ name: string }>
>()
expectTypeOf(waitFor(session, () => true)).toEqualTypeOf<Task<Session>>()
expectTypeOf(changes(session)).toEqualTypeOf<AsyncIterable<Session>>()

// The signal is not among the arguments, and a literal state needs no annotation.
expectTypeOf(latest(session, async (_signal, _id: number) => () => 'Loading')).toEqualTypeOf<
  ((id: number) => Task<void>) & { cancel: () => void }
>()

expectTypeOf(from(toObservable(session))).toEqualTypeOf<Observable<Session>>()
expectTypeOf(fromObservable(interval(1), 0)).toEqualTypeOf<Readable<number>>()
expectTypeOf(fromObservable(new Subject<string>(), null)).toEqualTypeOf<Readable<string | null>>()
expectTypeOf(fromObservable(toObservable(session), 'Loading').read()).toEqualTypeOf<Session>()
