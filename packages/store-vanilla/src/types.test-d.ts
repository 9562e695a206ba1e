import { type Store } from '@carafe/store'
import { table, type Table } from '@carafe/store/table'
import { expectTypeOf } from 'vitest'
import {
  connect,
  connectAdvanced,
  connectEither,
  createStoreContext,
  eitherComponent,
  list,
  mount,
  provide,
  type ConnectedProps,
  type Either,
  type View,
} from './index.ts'

type State = { count: number; names: Record<string, string> }
declare const store: Store<State>
const context = createStoreContext<State>('App')
declare const host: HTMLElement

// Views

declare const label: View<{ name: string }>
mount(label, host, { name: 'Ada' }).update({ name: 'Bob' })
mount(() => () => {}, host)
// @ts-expect-error The view needs props.
mount(label, host)
// @ts-expect-error The name is a string.
mount(label, host, { name: 1 })
// @ts-expect-error A view returns the function that paints.
mount(() => {}, host)

expectTypeOf(provide(store, context)(label)).toEqualTypeOf<View<{ name: string }>>()
// @ts-expect-error The store does not fit the context.
provide(at(store, 'count'), context)

mount(list(label, { key: (item) => item.name }), host, []).update([{ name: 'Ada' }])
// @ts-expect-error An item has no id.
list(label, { key: (item) => item.id })

declare const people: Table<number, { name: string }>
mount(list(label), host, people).update(people.without(1))
mount(list(label, { tag: 'p' }), host, table<string, { name: string }>())
mount(list(label, { key: (item) => item.name }), host, people).update([])
// @ts-expect-error An array needs a key.
mount(list(label), host, [{ name: 'Ada' }])
// @ts-expect-error The view takes other rows.
mount(list(label), host, table([[1, { size: 1 }]]))
// @ts-expect-error A Map is no table.
mount(list(label), host, new Map([[1, { name: 'Ada' }]]))

// connect

const mapName = (state: State, own: { id: string }) => ({ name: state.names[own.id] ?? '' })
const add = (amount: number) => (state: State) => ({ ...state, count: state.count + amount })
const withName = connect(mapName, { add })

declare const row: View<ConnectedProps<typeof withName> & { size: number }> & { title: string }
const namedRow = withName(row)
mount(namedRow, host, { id: 'a', size: 1, store })
expectTypeOf(namedRow.title).toEqualTypeOf<string>()
expectTypeOf(namedRow.WrappedComponent).toEqualTypeOf<typeof row>()
// @ts-expect-error `mapState` needs an id.
mount(namedRow, host, { size: 1 })
// @ts-expect-error The name is injected.
mount(namedRow, host, { id: 'a', size: 1, name: 'Ada' })
// @ts-expect-error The view takes another type of name.
withName(() => (_props: { name: number }) => {})

mount(connect((state: State) => ({ name: `${state.count}` }))(label), host)
mount(
  withName(
    (element) =>
      ({ id, name }) =>
        element.append(id.trim(), name.trim()),
  ),
  host,
  { id: 'a' },
)
mount(connectAdvanced(() => mapName)(label), host, { id: 'a' })
mount(list(namedRow, { key: ({ id }) => id }), host, [{ id: 'a', size: 1 }])

declare const link: View<{ name: string } & ({ kind: 'link'; href: string } | { kind: 'button' })>
mount(withName(link), host, { id: 'a', kind: 'button' })
// @ts-expect-error A link needs an address.
mount(withName(link), host, { id: 'a', kind: 'link' })

declare const missing: View<{ reason: string }>
declare const mapEither: (
  state: State,
  own: { id: string },
) => Either<{ reason: string }, { name: string }>
mount(connectEither(mapEither)(missing, label), host, { id: 'a' })
// @ts-expect-error The sides are swapped, so the outer props would have to supply both.
mount(connectEither(mapEither)(label, missing), host, { id: 'a' })
// @ts-expect-error These are the other side's props.
mount(eitherComponent(missing, label), host, { eitherProps: { _tag: 'Left', left: { name: '' } } })
