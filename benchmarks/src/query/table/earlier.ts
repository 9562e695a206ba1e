import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'

const repository = join(import.meta.dirname, '../../../..')

/** Unpacks the store's source at a commit of this repository, and gives the file of its table entry. */
export const tableEntryAt = (commit: string): string => {
  const cwd = join(repository, 'node_modules/.cache/carafe', `source@${commit}`)
  mkdirSync(cwd, { recursive: true })
  const archive = join(cwd, 'source.tar')
  execFileSync('git', ['archive', '--output', archive, `${commit}:packages/store/src`], {
    cwd: repository,
  })
  execFileSync('tar', ['-xf', 'source.tar'], { cwd })
  return join(cwd, 'table/index.ts')
}
