export { database } from './database/database.ts'
export type { Database, DatabaseOptions } from './database/types.ts'
