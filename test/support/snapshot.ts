import { existsSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { repository } from '../packaging/packages.ts'
import { run } from '../packaging/project.ts'

/**
 * Commits the working tree to a new repository in that folder. So what is tried is what is being
 * worked on, and this checkout may be shallow or detached.
 */
export const snapshot = async (folder) => {
  const files = await run(repository, ['git', 'ls-files', '-z', '-co', '--exclude-standard'])
  for (const file of files.split('\0').filter((file) => file && existsSync(join(repository, file))))
    await cp(join(repository, file), join(folder, file))
  const commands = [
    'git init --initial-branch=main',
    'git config user.name Test && git config user.email test@example.com',
    'git config commit.gpgsign false && git config tag.gpgsign false',
    'git add . && git commit -m Snapshot',
  ]
  await run(folder, ['sh', '-ec', commands.join('\n')])
}
