import { assertFunction, assertOptions, assertSource } from '../core/assert.ts'
import { internalsOf, isRoot, serverState } from '../core/internals.ts'
import { noteViewFailure } from '../core/phase.ts'
import { follow } from '../core/subscription.ts'
import type { Options, Readable, Unsubscribe } from '../core/types.ts'
import { selectCached, type SelectorCache } from './selector-cache.ts'

/**
 * All that one hook call keeps while its source stays the same. It is one flat record, because a
 * long list has one per row and an update's time goes on fetching objects from memory. An adapter
 * can extend it with what its own view needs.
 */
export class Subscriber<S = unknown> implements SelectorCache {
  declare store: Readable<S>
  declare selector: SelectorCache['selector']
  declare options: SelectorCache['options']
  declare input: unknown
  declare selected: unknown
  /** Only a root's state may be forgotten, since other sources often wake with the same state again. */
  declare private ofRoot: boolean
  declare private waking: boolean
  /**
   * The cache that the view read when it was last woken. That is the screen's, and not that of a
   * render that may never be committed.
   */
  declare private onScreen: SelectorCache | undefined

  constructor(source: Readable<S>) {
    assertSource(source, 'source')
    this.store = source
    this.ofRoot = isRoot(internalsOf(source))
    this.waking = false
    this.subscribe = this.subscribe.bind(this)
  }

  /** Calls `wake`, as a method, whenever the selection may have changed. It can be handed on unbound. */
  subscribe(wake: (this: this) => void): Unsubscribe {
    return follow(this.store, () => {
      // Most updates change nothing for most views. Finding that out here is quicker than waking.
      const cache = this.onScreen
      try {
        if (cache) {
          const { selector, selected } = cache
          const state = this.store.read()
          selectCached(cache, selector!, state as never, this.inputOf?.(state), this.ofRoot)
          if (Object.is(selected, cache.selected)) return
        }
      } catch {
        // The view meets the error when it reads.
      }
      this.onScreen = undefined
      this.waking = true
      try {
        wake.call(this)
      } finally {
        this.waking = false
      }
    })
  }

  /** Gives the current selection, or the one to hydrate with: the last value, unless it has changed. */
  select<A>(selector: (state: S) => A, options?: Options<A>, forServer?: boolean): A {
    assertFunction(selector, 'selector')
    assertOptions(options)
    this.options = options as Options<unknown>
    return this.selectIn(this, selector, forServer)
  }

  /** What a cache keeps to know a state by, if not the state itself. */
  protected inputOf?(state: S): unknown

  protected selectIn<A>(cache: SelectorCache, selector: (state: S) => A, forServer?: boolean): A {
    this.onScreen = undefined
    try {
      const state = forServer ? serverState(this.store) : this.store.read()
      selectCached(cache, selector, state, this.inputOf?.(state))
    } catch (error) {
      noteViewFailure()
      throw error
    }
    if (this.waking) this.onScreen = cache
    return cache.selected as A
  }
}
