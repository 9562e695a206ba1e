import { symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { emitDeclarations } from '../packaging/emit.ts'
import { repository } from '../packaging/packages.ts'
import { projectWith } from '../packaging/project.ts'

/** A library that exports whatever an adapter gives it, with no annotation. */
const libraryOn = (layer) => `
import { create } from '@carafe/store'
import * as carafe from '@carafe/store-${layer}'

type State = { count: number }
const add = (amount: number) => (state: State) => ({ count: state.count + amount })
const mapState = (state: State, own: { id: string }) => ({ label: own.id + state.count })
declare const mapEither: (state: State) => carafe.Either<{ reason: string }, { label: string }>
const component = <P,>() => ${layer === 'vanilla' ? '(_: HTMLElement) => (_: P) => {}' : '(_: P) => null'}

export const store = create((): State => ({ count: 0 }))()
export const context = carafe.createStoreContext<State>('App')
export const useApp = carafe.createSelectorHook(() => store)
export const useWhole = carafe.createStateHook(() => carafe.useStore(context))

export const plain = carafe.connect(mapState)
export const bound = carafe.connect(mapState, { add }, null, { context })
export const merged = carafe.connect(mapState, (dispatch) => ({ dispatch }), (a, b) => ({ ...a, ...b }))
export const either = carafe.connectEither(mapEither, { add })
export const advanced = carafe.connectAdvanced(() => mapState)

export const Label = component<{ label: string; size?: number }>()
export const Missing = component<{ reason: string }>()
export const connected = [plain(Label), bound(Label), merged(Label), advanced(Label)] as const
export const Inline = bound(${layer === 'vanilla' ? '() => (props) => void props.label' : '(props) => props.label'})
export const Twice = carafe.connect()(bound(Label))
export const Guarded = either(Missing, Label)
export const Choice = carafe.eitherComponent(Missing, Label)
${layer === 'vanilla' ? 'export const rows = carafe.mount(carafe.list(bound(Label), { key: String }), document.body, [])' : ''}
`

/** The same for a compat entry, with nothing else of Carafe imported. */
const reduxLibraryOn = (specifier) => `
import { connect, createDispatchHook, createSelectorHook, createStoreHook, useDispatch, useSelector, useStore, type ConnectedProps } from '${specifier}'
import { bindActionCreators, type Dispatch, type Store } from 'redux'

type State = { count: number }
const add = (amount: number) => ({ type: 'add', amount })
const save = () => (_: Dispatch) => Promise.resolve(true)
const mapState = (state: State, own: { id: string }) => ({ label: own.id + state.count })

export const useApp = useSelector.withTypes<State>()
export const useAppDispatch = useDispatch.withTypes<Dispatch>()
export const useAppStore = useStore.withTypes<Store<State>>()
export const made = [createSelectorHook(), createDispatchHook(), createStoreHook()] as const
export const useAdd = () => useDispatch()({ type: 'add', amount: 1 })

export const plain = connect(mapState)
export const bound = connect(mapState, { add, save })
export const wrapped = connect(mapState, (dispatch) => ({ dispatch, ...bindActionCreators({ add }, dispatch) }))
export const merged = connect(mapState, null, (a, b) => ({ ...a, ...b }))
export const annotated = connect(null, (dispatch: Dispatch) => ({ dispatch }))

export const Label = Object.assign((_: { label: string; size?: number }) => null, { route: '/' })
export const connected = [plain(Label), bound(Label), wrapped(Label), merged(Label)] as const
export const Guarded = plain((_: ConnectedProps<typeof plain> & { dispatch: Dispatch }) => null)
export const withLabel = <P extends { label: string }>(component: (props: P) => null) => plain(component as (props: { label: string }) => null)
`

const PEERS = ['@carafe/store', '@types/react', 'preact']

const expectPortable = (project, source) => {
  const { declarations, errors } = emitDeclarations(project, source)
  expect(errors).toEqual([])
  expect(declarations).toContain('export declare const Guarded')
  expect(declarations).not.toMatch(/node_modules|\/dist\/|: any\b/)
  return declarations
}

test.each(['react', 'preact', 'vanilla'])(
  'a library can emit declarations for what it gets from the %s adapter',
  async (layer) => {
    expectPortable(await projectWith([...PEERS, `@carafe/store-${layer}`]), libraryOn(layer))
  },
)

describe.each([
  ['Redux 5', 'redux'],
  ['Redux 4', 'redux-4'],
])('beside %s', (_, redux) => {
  test.each([
    ['@carafe/store-react/compat', ['@carafe/store-react']],
    ['@carafe/store-preact/compat', ['@carafe/store-preact']],
    ['@carafe/react-redux', ['@carafe/store-react', '@carafe/react-redux']],
  ])('a library can emit declarations for what it gets from %s', async (specifier, names) => {
    const project = await projectWith([...PEERS, ...names])
    await symlink(
      join(repository, 'test/previous-majors/node_modules', redux),
      join(project, 'node_modules/redux'),
      'junction',
    )
    const declarations = expectPortable(project, reduxLibraryOn(specifier))
    // Under pnpm, a project reaches only the packages that it depends on itself.
    if (specifier === '@carafe/react-redux') expect(declarations).not.toContain('@carafe/store')
  })
})

test("without strictNullChecks too, a placeholder for mapState's props plays no part", async () => {
  const source = `
    import { connect } from '@carafe/store-react/compat'
    type Actions = { press: () => void }
    const Button = (_: Actions & { label: string }) => null
    const Connected = connect<null, Actions>(null, () => ({ press() {} }))(Button)
    Connected({ label: 'Go' })
    // @ts-expect-error The label is missing.
    Connected({})`
  const project = await projectWith([...PEERS, '@carafe/store-react', 'redux'])
  expect(emitDeclarations(project, source, { strict: false }).errors).toEqual([])
})
