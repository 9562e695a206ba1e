import { expectTypeOf } from 'vitest'
import { at, create, type Readable, type Store } from '../index.ts'
import { query, table, type Table } from './index.ts'

type Todo = { id: string; done: boolean }
declare const list: Todo[]

const todos = create(() => table(list.map((todo) => [todo.id, todo])))()
expectTypeOf(todos).toEqualTypeOf<Store<Table<string, Todo>>>()
expectTypeOf(at(todos, 'a')).toEqualTypeOf<Store<Todo | undefined>>()
expectTypeOf(query(todos, { where: (todo) => todo.done }).read()).toEqualTypeOf<readonly string[]>()
// @ts-expect-error A number is no key of this table.
at(todos, 1)

// Literal keys widen, and a key of a declared type keeps it.
expectTypeOf(table([['tea', 3]])).toEqualTypeOf<Table<string, number>>()
expectTypeOf(table([[1, 'tea']])).toEqualTypeOf<Table<number, string>>()
declare const branded: string & { brand: 'id' }
expectTypeOf(table([[branded, 3]]).ids).toExtend<readonly (typeof branded)[]>()
declare const side: 'left' | 'right'
expectTypeOf(table([[side, 3]])).toEqualTypeOf<Table<'left' | 'right', number>>()
expectTypeOf((): Table<string, Todo> => table()).returns.toEqualTypeOf<Table<string, Todo>>()
expectTypeOf(<K extends string, V>(key: K, row: V): Table<K, V> =>
  table([[key, row]]),
).toBeFunction()
// @ts-expect-error An object is no key.
table([[{}, 3]])

declare const loading: Readable<'Loading' | Error | Table<number, Todo>>
expectTypeOf(query(loading, { orderBy: (a, b) => +a.done - +b.done }).read()).toEqualTypeOf<
  readonly number[]
>()
// @ts-expect-error An array is no table.
query(create(() => list)(), {})
