import { assertStore, ensure } from '../core/assert.ts'
import { internalsOf, isRoot } from '../core/internals.ts'
import type { IO, Store } from '../core/types.ts'
import { observablePath } from '../derived/part-commits.ts'
import { holdingIn, type Snapshot, type Path } from '../derived/place.ts'
import type { Root } from '../protocol.ts'
import { isThenable } from '../values/kinds.ts'
import { checkFunctions, reporterOf } from './checks.ts'
import type { SavingOptions } from './types.ts'

/** The shared options, checked and with their defaults. */
export interface SavingSettings<S> extends Omit<SavingOptions<S>, 'defaults'> {
  /** The creation state. A part has no place in it if its container came later. */
  creation: IO<Snapshot<S>>
  defaults: IO<Snapshot<S>>
  version: number
  /** Never throws. */
  onError: (error: unknown) => void
}

/** The way to a store that can be saved: one made by `create`, or a part of one. */
export const savablePath = <S>(store: Store<S>): Path => {
  assertStore(store, 'store')
  const path = observablePath(store)
  ensure(
    isRoot(internalsOf(path.root)),
    'store',
    'the confirmed store, not an optimistic one: guesses are not saved',
  )
  return path
}

/** Checks the shared options that are functions, and fills in the defaults. */
export const savingSettings = <S>(options: SavingOptions<S>, path: Path): SavingSettings<S> => {
  checkFunctions(options, ['migrate', 'decode', 'merge', 'defaults', 'onClear', 'onError'])
  const { version = 0, migrate, decode, merge, defaults, onClear } = options
  const onError = reporterOf(options.onError)
  const creation = (): Snapshot<S> =>
    holdingIn(path, (internalsOf(path.root) as Root<unknown>).initial_) as Snapshot<S>
  return {
    version,
    migrate,
    decode,
    merge,
    creation,
    defaults: defaults ? () => ({ value: defaults() }) : creation,
    onClear:
      onClear &&
      (() => {
        const result: unknown = onClear()
        if (isThenable(result)) result.then(null, onError)
      }),
    onError,
  }
}
