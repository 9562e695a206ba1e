import { inTransaction } from '../../core/phase.ts'
import type { Store } from '../../core/types.ts'
import { hasPlace, holdingIn, type Path } from '../../derived/place.ts'
import { isPage } from '../../saving/page.ts'
import { putLoaded } from './put.ts'
import type { SavingSettings } from '../../saving/settings.ts'
import { createStatus } from '../../saving/status.ts'
import type { PersistHandle } from '../../saving/types.ts'

/** What the app is given where there is no storage. Only `clear` does anything, and only to the store. */
export const inMemory = <S>(
  store: Store<S>,
  path: Path,
  settings: SavingSettings<S>,
): PersistHandle => {
  const { onClear, onError } = settings
  // A server stays on 'loading', which is what the page shows until it has hydrated.
  const { status, publish } = createStatus(() => (isPage() ? 'stopped' : 'loading'), onError)
  publish()
  let isClearing = false

  const clear = (): Promise<void> =>
    new Promise((resolve) => {
      if (isClearing) return resolve()
      // A rollback would bring the old state back.
      if (inTransaction()) return resolve(Promise.resolve().then(clear))
      const { value } = settings.defaults()
      isClearing = true
      try {
        if (hasPlace(holdingIn(path, path.root.read()))) putLoaded(store, value, settings.creation)
      } catch (error) {
        onError(error)
      }
      try {
        onClear?.()
      } catch (error) {
        onError(error)
      }
      isClearing = false
      resolve()
    })

  const ready = Promise.resolve()
  return { ready, flush: () => ready, stop: () => {}, clear, status }
}
