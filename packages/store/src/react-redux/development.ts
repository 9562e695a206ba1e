import { inDevelopment } from '../core/development.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Verify } from '../connect/props-selector.ts'
import type { DevModeChecks, EqualityFn } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

type Selector = (state: unknown) => unknown

/** The warnings of react-redux. Apps' tests look for their key phrases, so those are the same. */
export interface Development {
  /** Adds the stability and identity checks to a selector. `hook` lasts as long as its hook. */
  checkSelector(
    selector: Selector,
    equals: EqualityFn<unknown>,
    frequencies: Partial<DevModeChecks>,
    hook: { checked?: boolean },
  ): Selector
  /** Warns if the first result of one of an instance's mappers is not a plain object. */
  createVerify(displayName: string): Verify
  warnOfPure(): void
}

const createDevelopment = (): Development => {
  let warnedOfPure = false
  return {
    checkSelector: (selector, equals, frequencies, hook) => (state) => {
      const isDue = (check: keyof DevModeChecks): boolean =>
        frequencies[check] === 'always' || (frequencies[check] === 'once' && !hook.checked)
      const subject = `Selector ${selector.name || 'unknown'}`
      const selected = selector(state)
      if (isDue('stabilityCheck')) {
        const selected2 = selector(state)
        if (!equals(selected, selected2)) {
          console.warn(
            `${subject} returned a different result when called with the same parameters. ` +
              'Its component renders on every action. Memoize it, or pass an equality function.',
            { state, selected, selected2, stack: Error().stack },
          )
        }
      }
      if (isDue('identityFunctionCheck') && selected === state) {
        console.warn(
          `${subject} returned the root state when called. ` +
            'Its component renders on every change. Select only the part that it shows.',
          { stack: Error().stack },
        )
      }
      hook.checked = true
      return selected
    },

    createVerify: (displayName) => {
      const verified = new Set<string>()
      return (result, mapperName) => {
        if (!verified.has(mapperName) && !isPlainObject(result)) {
          const method = mapperName === 'mergeProps' ? mapperName : mapperName + 'ToProps'
          console.error(
            `${method}() in ${displayName} must return a plain object. Instead received ${String(result)}.`,
          )
        }
        verified.add(mapperName)
      }
    },

    warnOfPure: () => {
      if (warnedOfPure) return
      warnedOfPure = true
      console.error('The `pure` option has been removed. A connected component is always memoized.')
    },
  }
}

/** Gives nothing in production, where bundlers drop the rest of this file. Call it once. */
export const loadDevelopment = (): Development | undefined =>
  inDevelopment(() => process.env.NODE_ENV !== 'production' && createDevelopment())
