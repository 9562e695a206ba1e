import { lastViewFailure } from '../core/phase.ts'
import { sharedContext, type Lookup } from '../views/context.ts'
import { nativeContext, type Framework } from '../views/framework.ts'
import { createLookup } from '../views/provider.ts'
import { Instance, type Connection } from './connection.ts'
import { elementOf, type ElementCache } from './element.ts'
import type { Mapping } from './props-selector.ts'
import type { Props } from './types.ts'
import type { Bind, CreateMapping, CreateSelector } from './wrap.ts'

/** What a connected component keeps while its store stays the same. One hook is cheaper than three. */
interface Memory extends ElementCache {
  mapping: Mapping
  instance: Instance | undefined
  /** The last failure of any view when the instance was made. */
  failure: object | undefined
}

const createMemory = (mapping: Mapping): Memory => ({
  mapping,
  instance: undefined,
  failure: undefined,
  element: undefined,
  props: undefined,
  ref: undefined,
})

/** Builds the `bind` of a React-like framework, for `createConnect` and its siblings. */
export const createBinding =
  (framework: Framework): Bind =>
  (component, findStore, createSelector: CreateSelector, subscribes, forwardRef) => {
    const Above = nativeContext(framework, sharedContext('Connect'))
    const lookup: Lookup = createLookup(framework)
    const createMapping: CreateMapping =
      createSelector.createMapping ?? ((store) => ({ select: createSelector(store) }))

    const Connect = (ownProps: Props, second: unknown): unknown => {
      const store = findStore(ownProps, lookup)
      const above = framework.useContext(Above as never) as Connection | undefined
      const memory = framework.useMemo(() => createMemory(createMapping(store)), [store])
      // Without `forwardRef`, the second argument is no ref but the framework's legacy context.
      const ref = forwardRef && second
      // `subscribes` never changes, so a component always calls the same hooks.
      if (!subscribes) {
        return elementOf(
          framework,
          memory,
          component,
          memory.mapping.select(undefined, ownProps),
          ref,
        )
      }

      // A view whose selector has thrown is in this very render, and the parent that removes it may
      // still be waiting its turn. A new instance draws every one below into this render.
      const failure = lastViewFailure()
      if (!memory.instance || memory.instance.parent !== above || memory.failure !== failure) {
        memory.instance = new Instance(store, memory.mapping, above)
        memory.failure = failure
      }
      const props = memory.instance.useProps_(framework, ownProps)
      return framework.createElement(
        Above.Provider as never,
        { value: memory.instance },
        elementOf(framework, memory, component, props, ref),
      )
    }

    return framework.memo((forwardRef ? framework.forwardRef(Connect) : Connect) as never)
  }
