import { create, type Store } from '@carafe/store'
import { defaultSettings, type Settings } from './state/settings.ts'
import type { State } from './state/users.ts'

/** The users. All three views read this one store. */
export const store: Store<State> = create<State>(() => 'Loading')()

/** The page's settings. They are saved and the users are not, so they are kept apart. */
export const settings: Store<Settings> = create(() => defaultSettings)()
