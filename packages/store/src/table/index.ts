export { isTable, type Key as TableKey, type Table } from '../values/table.ts'
export { query, type Query, type QueryResult } from './query.ts'
export { tableSerializer } from './serializer.ts'
export { table } from './table.ts'
