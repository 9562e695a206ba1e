import { expectTypeOf } from 'vitest'
import { at, create, type Store } from '../index.ts'
import { optimistic, type Task } from '../workflow/index.ts'
import { undoable, type Undoable } from './index.ts'

type Item = { sku: string }
type Cart = { items: Item[]; status: 'open' | 'paid' }
const items = create((): Item[] => [])()
const cart = create((): Cart => ({ items: [], status: 'open' }))()

expectTypeOf(undoable(items, { keyOf: (item) => item.sku })()).toEqualTypeOf<Undoable<Item[]>>()
expectTypeOf(at(undoable(cart, { keyOf: (item: Item) => item.sku })(), 'items')).toEqualTypeOf<
  Store<Item[]>
>()

const shown = optimistic(at(cart, 'status'))()
expectTypeOf(
  shown.attempt(
    () => 'paid',
    async () => {},
  ),
).toEqualTypeOf<Task<void>>()
expectTypeOf(
  shown.attempt(
    () => 'paid',
    async () => () => 'open' as const,
  ),
).toEqualTypeOf<Task<void>>()
const pay = (): Promise<Response> => fetch('/pay')
// @ts-expect-error A Response is no reducer.
shown.attempt((status) => status, pay)

undoable(cart, { onConflict: ({ after }) => expectTypeOf(after).toEqualTypeOf<Cart>() })
