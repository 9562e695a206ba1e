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

declare const loading: Readable<'Loading' | Error | Table<number, Todo>>
expectTypeOf(query(loading, { orderBy: (a, b) => +a.done - +b.done }).read()).toEqualTypeOf<
  readonly number[]
>()
// @ts-expect-error An array is no table.
query(create(() => list)(), {})
