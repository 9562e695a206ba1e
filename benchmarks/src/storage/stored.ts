import type { Pace } from '../method/settings.ts'
import { check, scattered, steady, type Scenario } from '../page/steps.ts'
import { withName } from './indexed-db.ts'
import { makeTasks, type Task } from './rows.ts'

/** Opens an app that has no connection to its server. The first visit brings the rows. */
export type Setup = (
  name: string,
  tasks?: Task[],
) => Promise<{
  /** Resolves when the edit would survive a reload. */
  rename(id: string, title: string): Promise<unknown>
  titleOf(id: string): Promise<string | undefined>
  close(): unknown
}>

/** Edits that are stored one by one, and are all there on the next visit. */
export const scenario: Scenario<Setup, { pace: Pace }> = (open, { pace }) =>
  withName(async function* (name) {
    const tasks = makeTasks(1000)
    const app = await open(name, tasks)
    const titles = new Map<string, string>()
    let edits = 0
    const renameNext = (): Promise<unknown> => {
      const { id } = tasks[scattered(++edits, tasks.length)]!
      titles.set(id, `Edit ${edits}`)
      return app.rename(id, `Edit ${edits}`)
    }
    yield steady('stored', renameNext, pace)

    await app.close()
    const later = await open(name)
    for (const [id, title] of titles)
      check(`${id} on the next visit`, await later.titleOf(id), title)
    await later.close()
  })
