import type { IO, Options } from '../core/types.ts'
import type { SelectorCache } from '../views/selector-cache.ts'
import { Subscriber } from '../views/subscriber.ts'
import type { Source } from './source.ts'

type Selector = (state: unknown) => unknown

/** No state has this version. */
const NO_VERSION = -1

/**
 * One `useSelector` call on one source. Its own cache holds what it rendered last, and each of its
 * selectors has another: a connected parent notifies from its layout effect, when React still holds the
 * last render's selector, which must not evict this render's.
 */
export class Reader extends Subscriber {
  declare store: Source

  /** `earlier` is the same call's reader of the source that it had before. */
  constructor(source: Source, earlier: Reader | undefined) {
    super(source)
    this.noteRender(earlier?.selector, earlier?.selected)
  }

  /** Gives the function that reads a selector. Its first result is the rendered value, if they are equal. */
  readerOf(selector: Selector, options: Options<unknown>): IO<unknown> {
    const cache: SelectorCache = {
      selector: this.selector,
      options,
      input: NO_VERSION,
      selected: this.selected,
    }
    return () => this.selectIn(cache, selector)
  }

  noteRender(selector: SelectorCache['selector'], selected: unknown): void {
    this.selector = selector
    this.selected = selected
  }

  protected override inputOf(state: unknown): number {
    return this.store.versionOf(state)
  }
}
