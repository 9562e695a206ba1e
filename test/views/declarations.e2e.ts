import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { packages, repository } from '../packaging/packages.ts'

/** A library that exports whatever an adapter gives it, with no annotation. */
const libraryOn = (layer) => `
import { create } from '@carafe/store'
import * as carafe from '@carafe/store-${layer}'

type State = { count: number }
const add = (amount: number) => (state: State) => ({ count: state.count + amount })
const mapState = (state: State, own: { id: string }) => ({ label: own.id + state.count })
declare const mapEither: (state: State) => carafe.Either<{ reason: string }, { label: string }>
const component = <P>() => ${layer === 'vanilla' ? '(_: HTMLElement) => (_: P) => {}' : '(_: P) => null'}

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

/** Copies rather than links the packages, since a path out of node_modules can always be named. */
const createApp = () => {
  const app = mkdtempSync(join(tmpdir(), 'carafe-declarations-'))
  onTestFinished(() => rmSync(app, { recursive: true }))
  for (const { name, folder } of packages) {
    for (const part of ['package.json', 'dist'])
      cpSync(join(folder, part), join(app, 'node_modules', name, part), { recursive: true })
  }
  mkdirSync(join(app, 'node_modules/@types'))
  for (const name of ['@types/react', 'preact'])
    symlinkSync(join(repository, 'node_modules', name), join(app, 'node_modules', name))
  return app
}

test.each(['react', 'preact', 'vanilla'])(
  'a library can emit declarations for what it gets from the %s adapter',
  (layer) => {
    const file = join(createApp(), 'library.ts')
    writeFileSync(file, libraryOn(layer))
    const program = ts.createProgram([file], {
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      skipLibCheck: true,
      preserveSymlinks: true,
      module: ts.ModuleKind.Preserve,
      types: [],
    })
    let declarations
    program.emit(undefined, (_, text) => (declarations = text))

    const errors = ts.getPreEmitDiagnostics(program)
    expect(
      errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([])
    expect(declarations).toContain('export declare const Guarded')
    expect(declarations).not.toMatch(/node_modules|\/dist\/|: any\b/)
  },
)
