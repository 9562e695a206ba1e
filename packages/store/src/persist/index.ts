export { persist } from './persist.ts'
export type {
  Persistence,
  PersistHandle,
  PersistOptions,
  PersistStatus,
  PersistStorage,
  Serializer,
} from './types.ts'
export { withDefaults } from './with-defaults.ts'
