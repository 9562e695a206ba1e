import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename } from 'node:fs/promises'
import { join } from 'node:path'
import { repository } from '../packaging/packages.ts'
import { remove } from '../packaging/project.ts'

const home = join(repository, 'node_modules/.cache/carafe')

/** Gives a folder that `fill` has filled, now or in an earlier run. It is there whole or not at all. */
export const cached = async (name, fill) => {
  const folder = join(home, name)
  if (existsSync(folder)) return folder
  await mkdir(home, { recursive: true })
  const draft = await mkdtemp(join(home, 'draft-'))
  try {
    await fill(draft)
    await rename(draft, folder)
  } catch (error) {
    await remove(draft)
    // Another test file may have been quicker.
    if (!existsSync(folder)) throw error
  }
  return folder
}
