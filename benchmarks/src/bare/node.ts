import { execFileSync } from 'node:child_process'
import { buildSync } from 'esbuild'
import type { CounterName } from './stores.ts'

let script: string | undefined

/** Runs one job for one library, as a production bundle in a fresh Node process. */
export const runBare = (
  name: CounterName,
  job: 'apply' | 'subscribe',
  listeners: number,
): number[] => {
  script ??= buildSync({
    entryPoints: [`${import.meta.dirname}/scenario.ts`],
    bundle: true,
    format: 'esm',
    minifySyntax: true,
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env.MODE': '"production"' },
    write: false,
  }).outputFiles[0]!.text
  const args = ['--expose-gc', '--input-type=module', '-', name, job, String(listeners)]
  return JSON.parse(
    execFileSync(process.execPath, args, { input: script, encoding: 'utf8' }),
  ) as number[]
}
