import { sequenceS } from 'fp-ts/lib/Apply.js'
import * as E from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { IO as FpIO } from 'fp-ts/lib/IO.js'
import type { IOEither } from 'fp-ts/lib/IOEither.js'
import * as S from 'fp-ts/lib/State.js'
import type { Task as FpTask } from 'fp-ts/lib/Task.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { expectTypeOf } from 'vitest'
import type { Either } from '../connect/types.ts'
import { create, type IO, type Options, type Readable } from '../index.ts'
import type { Task } from '../workflow/index.ts'
import { ap, Apply, applyEither, applyState, applyTaskEither, map } from './index.ts'

// The core's shapes are fp-ts's own.
expectTypeOf<IO<number>>().toEqualTypeOf<FpIO<number>>()
expectTypeOf<Task<number>>().toEqualTypeOf<FpTask<number>>()
expectTypeOf<Either<string, number>>().toExtend<E.Either<string, number>>()
expectTypeOf<E.Either<string, number>>().toExtend<Either<string, number>>()
expectTypeOf<Eq<number>>().toExtend<Options<number>>()
expectTypeOf<Required<Options<number>>>().toExtend<Eq<number>>()

const count = create(() => 0)()
const name = create(() => '')()

const repeated = pipe(
  name,
  map((text) => (times: number) => text.repeat(times)),
  ap(count),
)
expectTypeOf(repeated).toEqualTypeOf<Readable<string>>()
expectTypeOf(sequenceS(Apply)({ count, name })).toEqualTypeOf<
  Readable<{ count: number; name: string }>
>()

expectTypeOf(applyState(count, (id) => [`#${id}`, id + 1])).toEqualTypeOf<FpIO<string>>()
expectTypeOf(applyState(count, S.gets(String))).toEqualTypeOf<FpIO<string>>()
expectTypeOf(applyEither(count, (n) => (n ? E.right(n - 1) : E.left('empty')))).toEqualTypeOf<
  IOEither<string, number>
>()
const load = TE.right<Error, (n: number) => number>((n) => n)
expectTypeOf(applyTaskEither(count, load)).toEqualTypeOf<TE.TaskEither<Error, void>>()

// A literal state needs no annotation.
const door = create((): 'open' | 'shut' => 'open')()
expectTypeOf(applyEither(door, () => E.right('shut'))()).toExtend<E.Either<unknown, string>>()
const shut = applyTaskEither(
  door,
  TE.right(() => 'shut'),
)
expectTypeOf(shut).toExtend<TE.TaskEither<unknown, void>>()
