import { ensure } from '../core/assert.ts'
import type { Store } from '../core/types.ts'
import { hasPlace, holdingIn } from '../derived/place.ts'
import { checkOptions } from '../saving/checks.ts'
import { savablePath } from '../saving/settings.ts'
import { warnOfNoStorage } from './storage/default-storage.ts'
import { assertStorage } from './settings.ts'
import type { RememberOptions } from './types.ts'

const PERSIST_ONLY = ['decode', 'defaults', 'adopt', 'onClear', 'serializer', 'throttle']

/** For development: refuses what `remember` has no code for, and `persist` has. */
export const assertSimpleCase = <S>(store: Store<S>, options: RememberOptions<S>): void => {
  const path = savablePath(store)
  checkOptions(options, 'key')
  ensure(
    hasPlace(holdingIn(path, path.root.read())),
    'store',
    'a part whose container is there. For one that comes and goes, use persist',
  )
  assertStorage(options.storage)
  for (const name of PERSIST_ONLY) {
    ensure(!(name in options), name, 'left out: it is an option of persist, not of remember')
  }
  if (!options.storage) warnOfNoStorage(options.key)
}
