import { defineConfig } from 'tsdown'
import { library } from '../../tsdown.base.ts'

export default defineConfig([
  { ...library, entry: 'src/index.ts' },
  // A command for Node, which no app imports.
  { entry: 'src/check.ts', platform: 'node', fixedExtension: false, dts: false, logLevel: 'warn' },
])
