export { persist } from './persist.ts'
export type { Persistence, PersistHandle, PersistStatus } from '../saving/types.ts'
export type { PersistOptions, PersistStorage, Serializer } from './types.ts'
export { withDefaults } from '../saving/with-defaults.ts'
