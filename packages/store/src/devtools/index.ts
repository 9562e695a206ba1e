export { devtools, type DevToolsOptions } from './devtools.ts'
