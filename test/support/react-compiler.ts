import { transformAsync } from '@babel/core'
import compiler, { type LoggerEvent } from 'babel-plugin-react-compiler'
import { basename } from 'node:path'
import type { Plugin } from 'vite'

export interface ReactCompiler {
  plugin: Plugin
  /** The name of each file in which the compiler memoised something, once for each function. */
  compiled: string[]
}

/**
 * React Compiler as a Vite plugin, for every JSX file that does not name Preact as its JSX source.
 * A component that the compiler would pass over fails the build, so a test cannot pass by accident
 * on code that was left as it was. (Vite's own Babel plugin needs Node 22.)
 */
export const reactCompiler = (): ReactCompiler => {
  const compiled: string[] = []
  const logEvent = (file: string, event: LoggerEvent): void => {
    if (event.kind === 'CompileSuccess' && event.memoSlots > 0) compiled.push(basename(file))
  }
  const plugin: Plugin = {
    name: 'react-compiler',
    enforce: 'pre',
    config: () => ({ optimizeDeps: { include: ['react/compiler-runtime'] } }),
    async transform(source, filename) {
      if (!/\.[jt]sx$/.test(filename) || source.includes('@jsxImportSource preact')) return
      const { code, map } = await transformAsync(source, {
        filename,
        babelrc: false,
        configFile: false,
        sourceMaps: true,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: [[compiler, { panicThreshold: 'all_errors', logger: { logEvent } }]],
      })
      return { code, map }
    },
  }
  return { plugin, compiled }
}
