import { expectTypeOf } from 'vitest'
import { at, create, select, type Readable, type Store } from '../index.ts'
import { groupBy, join, mapRows, query, summary, table, type Table } from './index.ts'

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

type Site = { name: string }
type Inspection = { siteId: string; score: number; tags: readonly string[]; owner: number | null }
declare const sites: Store<Table<string, Site>>
declare const inspections: Store<Table<number, Inspection>>

// A whole chain is inferred, with no annotation on a row.
const named = join(
  inspections,
  sites,
  (one) => one.siteId,
  (one, site) => site && { score: one.score, name: site.name },
)
type Named = { score: number; name: string }
expectTypeOf(named).toEqualTypeOf<Readable<Table<number, Named>>>()
const byName = groupBy(named, (one) => one.name)
expectTypeOf(byName).toEqualTypeOf<Readable<Table<string, Table<number, Named>>>>()
const points = summary({ empty: 0, concat: (a, b) => a + b }, (one: Named) => one.score)
const averages = mapRows(byName, (rows) => points(rows) / rows.size)
expectTypeOf(averages).toEqualTypeOf<Readable<Table<string, number>>>()
expectTypeOf(query(averages, { orderBy: (a, b) => b - a }).read()).toEqualTypeOf<
  readonly string[]
>()
expectTypeOf(mapRows(byName, points)).toEqualTypeOf<Readable<Table<string, number>>>()
expectTypeOf(select(at(byName, 'Mill'), points)).toEqualTypeOf<Readable<number>>()

expectTypeOf(groupBy(inspections, (one) => one.tags).read().ids).toEqualTypeOf<readonly string[]>()
expectTypeOf(groupBy(inspections, (one) => one.owner).read().ids).toEqualTypeOf<readonly number[]>()
expectTypeOf(groupBy(todos, (todo) => (todo.done ? 'done' : 'open')).read().ids).toEqualTypeOf<
  readonly ('done' | 'open')[]
>()
expectTypeOf(mapRows(todos, (todo, id) => (todo.done ? undefined : id))).toEqualTypeOf<
  Readable<Table<string, string>>
>()

// A state that is not always a table.
expectTypeOf(mapRows(at(byName, 'Mill'), (one) => one.score)).toEqualTypeOf<
  Readable<Table<number, number>>
>()
expectTypeOf(groupBy(loading, (todo) => todo.id)).toEqualTypeOf<
  Readable<Table<string, Table<number, Todo>>>
>()
expectTypeOf(
  join(
    inspections,
    loading,
    (one) => one.owner,
    (_, todo) => todo?.done,
  ),
).toEqualTypeOf<Readable<Table<number, boolean>>>()
const anyDone = summary({ empty: false, concat: (a, b) => a || b }, (todo: Todo) => todo.done)
expectTypeOf(select(loading, anyDone)).toEqualTypeOf<Readable<boolean>>()

expectTypeOf(<K extends string, V>(rows: Readable<Table<K, V>>): Readable<Table<K, V[]>> =>
  mapRows(rows, (row) => [row]),
).toBeFunction()

const scoreOf = (one: Inspection): number => one.score
// @ts-expect-error A site's key is no number.
join(inspections, sites, scoreOf, scoreOf)
// @ts-expect-error A boolean is no key of a group.
groupBy(todos, (todo) => todo.done)
// @ts-expect-error These rows have no score.
points(todos.read())
declare const array: Readable<Todo[]>
// @ts-expect-error An array is no table.
mapRows(array, String)
