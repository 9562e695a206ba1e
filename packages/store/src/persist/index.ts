export { persist } from './persist.ts'
export type { Persistence, PersistOptions, PersistStorage, Serializer } from './types.ts'
