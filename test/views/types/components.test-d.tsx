import { create, type Store } from '#store'
import { Component, createRef, forwardRef, memo, type Children } from '#framework'
import { expectTypeOf } from 'vitest'
import {
  connect,
  connectAdvanced,
  connectEither,
  createStoreContext,
  eitherComponent,
  Provider,
  type ConnectedProps,
  type Either,
} from '#adapter'

type State = { count: number; names: Record<string, string> }
declare const store: Store<State>
const context = createStoreContext<State>('App')
const otherStore = create(() => 'text')()

/** Checks an element, and nothing else. */
declare const check: (element: Children) => void

// Provider

check(<Provider store={otherStore}>text</Provider>)
check(<Provider store={store} context={context} />)
// @ts-expect-error The store does not fit the context.
check(<Provider store={otherStore} context={context} />)

// Own props

const mapName = (state: State, own: { id: string }) => ({ name: state.names[own.id] ?? '' })
const add = (amount: number) => (state: State) => ({ ...state, count: state.count + amount })
const withName = connect(mapName, { add })

const Row = (props: ConnectedProps<typeof withName> & { bold?: boolean; size: number }) =>
  props.name
Row.title = 'Row'
const NamedRow = withName(Row)

check(<NamedRow id="a" size={1} bold key="a" />)
check(<NamedRow id="a" size={1} store={store} context={context} />)
// @ts-expect-error `mapState` needs an id.
check(<NamedRow size={1} />)
// @ts-expect-error The component needs a size.
check(<NamedRow id="a" />)
// @ts-expect-error The name is injected.
check(<NamedRow id="a" size={1} name="Ada" />)
// @ts-expect-error The store holds another state.
check(<NamedRow id="a" size={1} store={otherStore} />)
// @ts-expect-error The component takes another type of name.
withName((props: { name: number }) => props.name)
// @ts-expect-error The name may be missing.
connect((state: State) => ({ name: state.names.a }))((props: { name: string }) => props.name)
// @ts-expect-error It is not a component.
withName('div')

const Bare = withName(() => null)
check(<Bare id="a" />)

const Inline = withName(({ id, name, add }) => (
  <button onClick={() => add(1)}>{id.trim() + name.trim()}</button>
))
check(<Inline id="a" />)

const Frame = connect()((props: { children: Children }) => props.children)
check(<Frame context={context}>text</Frame>)

const Shop = withName((props: { store: { town: string } }) => props.store.town)
check(<Shop id="a" store={{ town: 'Nantes' }} />)

const Twice = connect((text: string) => ({ id: text }), {}, null, { store: otherStore })(NamedRow)
check(<Twice size={1} />)

const Merged = connect(mapName, null, ({ name }) => ({ name }))
const Name = Merged((props: { name: string; bold?: boolean }) => props.name)
// @ts-expect-error With `mergeProps`, nothing passes through.
check(<Name id="a" bold />)
// @ts-expect-error `mergeProps` gives no size.
Merged((props: { name: string; size: number }) => props.name)

// Unions

type LinkProps = { name: string } & ({ kind: 'link'; href: string } | { kind: 'button' })
const Link = withName((props: LinkProps) => props.kind)
check(<Link id="a" kind="link" href="/" />)
check(<Link id="a" kind="button" />)
// @ts-expect-error A link needs an address.
check(<Link id="a" kind="link" />)

type Status = { status: 'empty' } | { status: 'ready'; count: number }
declare const mapStatus: (state: State) => Status
const Badge = connect(mapStatus)((props: Status) => props.status)
check(<Badge />)
// @ts-expect-error The component copes with only one member.
connect(mapStatus)((props: { status: 'ready'; count: number }) => props.count)

// Classes, statics and refs

class Panel extends Component<{ name: string; size: number }> {
  static defaultProps = { size: 1 }
  static load = (id: string) => id.length
  override render() {
    return this.props.name
  }
}
const NamedPanel = connect(mapName, null, null, { forwardRef: true })(Panel)
check(<NamedPanel id="a" ref={createRef<Panel>()} />)
// @ts-expect-error The ref points to a Panel.
check(<NamedPanel id="a" ref={createRef<HTMLElement>()} />)
// @ts-expect-error A default does not loosen the type.
check(<NamedPanel id="a" size="big" />)
expectTypeOf(NamedPanel.load).toEqualTypeOf<(id: string) => number>()
expectTypeOf(NamedPanel.WrappedComponent).toEqualTypeOf<typeof Panel>()
expectTypeOf(NamedRow.title).toEqualTypeOf<string>()
expectTypeOf(NamedPanel).not.toHaveProperty('defaultProps')

const Field = connect(mapName, null, null, { forwardRef: true })(
  forwardRef<HTMLInputElement, { name: string }>(({ name }, ref) => (
    <input ref={ref} name={name} />
  )),
)
check(<Field id="a" ref={createRef<HTMLInputElement>()} />)
// @ts-expect-error The ref points to an input.
check(<Field id="a" ref={createRef<Panel>()} />)

const Memo = withName(memo(Row))
check(<Memo id="a" size={1} />)
// @ts-expect-error The component needs a size.
check(<Memo id="a" />)

// Either and connectAdvanced

const Missing = (props: { reason: string; hint: string }) => props.reason
const EitherPanel = eitherComponent(Missing, Panel)
check(
  <EitherPanel eitherProps={{ _tag: 'Right', right: { name: 'Ada' } }} ref={createRef<Panel>()} />,
)
// @ts-expect-error These are the other side's props.
check(<EitherPanel eitherProps={{ _tag: 'Left', left: { name: 'Ada' } }} />)

declare const mapEither: (
  state: State,
  own: { id: string },
) => Either<{ reason: string }, { name: string }>
const withEither = connectEither(mapEither, { add })
const Client = withEither(Missing, Row)
check(<Client id="a" size={1} hint="Try later" />)
// @ts-expect-error The fallback needs a hint.
check(<Client id="a" size={1} />)
// @ts-expect-error The fallback takes another type of reason.
withEither((props: { reason: number }) => props.reason, Row)

const InlineClient = withEither(
  ({ reason, add }) => <button onClick={() => add(1)}>{reason.trim()}</button>,
  ({ name }) => name.trim(),
)
check(<InlineClient id="a" />)

const Advanced = connectAdvanced(() => mapName)(Panel)
check(<Advanced id="a" />)
// @ts-expect-error The selector needs an id.
check(<Advanced />)
