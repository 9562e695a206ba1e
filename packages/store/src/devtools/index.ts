export { checkReducers } from './check-reducers.ts'
export { devtools, type DevToolsOptions } from './devtools.ts'
