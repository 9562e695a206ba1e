import { isFunction } from '../values/kinds.ts'
import type { Framework, NativeContext } from '../views/framework.ts'
import type { ContextValue } from './context.ts'
import { loadDevelopment } from './development.ts'
import { Reader } from './reader.ts'
import { createSourceCache } from './source.ts'
import type { EqualityFn, UseSelectorOptions } from './types.ts'

type Selector = (state: unknown) => unknown
type HookCreator = (context?: NativeContext) => unknown

export interface HookCreators {
  createSelectorHook: HookCreator
  createDispatchHook: HookCreator
  createStoreHook: HookCreator
}

/** What one `useSelector` call keeps for as long as its component lasts. */
interface Call {
  reader: Reader | undefined
  /** Whether the development checks have run once. */
  checked?: boolean
}

const createCall = (): Call => ({ reader: undefined })

const NO_INPUTS: unknown[] = []

const strictEqual: EqualityFn<unknown> = (a, b) => a === b
const STRICT = { equals: strictEqual }

const withTypes = <Hook extends object>(hook: Hook): Hook =>
  Object.assign(hook, { withTypes: () => hook })

const mustPass = (valid: unknown, what: string): void => {
  if (!valid) throw TypeError(`You must pass ${what} to useSelector`)
}

export const createHookCreators = (
  framework: Framework,
  usualContext: NativeContext,
  useDebugValue: (value: unknown) => void,
): HookCreators => {
  const development = loadDevelopment()
  const sourceOf = createSourceCache(framework)

  const useProvided = (context: NativeContext): ContextValue => {
    const value = framework.useContext(context as never)
    if (value) return value as ContextValue
    throw Error(
      'could not find react-redux context value; please ensure the component is wrapped in a <Provider>',
    )
  }

  const createSelectorHook: HookCreator = (context = usualContext) =>
    withTypes(function useSelector(
      selector: Selector,
      second?: EqualityFn<unknown> | UseSelectorOptions,
    ) {
      const options = typeof second === 'function' ? { equalityFn: second } : second
      const { equalityFn: equals = strictEqual, devModeChecks } = options ?? {}
      mustPass(selector, 'a selector')
      mustPass(isFunction(selector), 'a function as a selector')
      mustPass(isFunction(equals), 'a function as an equality function')

      const provided = useProvided(context)
      const source = sourceOf(provided.store, provided)
      const call = framework.useMemo(createCall, NO_INPUTS)
      if (call.reader?.store !== source) call.reader = new Reader(source, call.reader)
      const { reader } = call
      const read = framework.useMemo(() => {
        const checked =
          development?.checkSelector(selector, equals, { ...provided, ...devModeChecks }, call) ??
          selector
        return reader.readerOf(checked, equals === strictEqual ? STRICT : { equals })
      }, [reader, selector, equals])

      // On a server, and while hydrating, the source itself reads the server's state.
      const selected = source.framework.useSyncExternalStore(reader.subscribe, read, read)
      reader.noteRender(selector, selected)
      useDebugValue(selected)
      return selected
    })

  return {
    createSelectorHook,
    createStoreHook: (context = usualContext) =>
      withTypes(function useStore() {
        return useProvided(context).store
      }),
    createDispatchHook: (context = usualContext) =>
      withTypes(function useDispatch() {
        return useProvided(context).store.dispatch
      }),
  }
}
