import type { Pace } from '../method/settings.ts'
import { check, scattered, steady, type Scenario } from '../page/steps.ts'
import { openShelf, withName } from './indexed-db.ts'
import { makeTasks } from './rows.ts'

export const shelf = openShelf

/** The least that storing an edit can cost: one `put` of one row, in a transaction of its own. */
export const scenario: Scenario<typeof shelf, { of: 'save' | 'stored'; pace: Pace }> = (
  open,
  { of, pace },
) =>
  withName(async function* (name) {
    const rows = await open(name)
    const tasks = makeTasks(1000)
    let writes = 0
    const lastTask = () => tasks[scattered(writes, tasks.length)]!
    const putNext = (): Promise<unknown> => {
      const title = `Written ${++writes}`
      return rows.put(lastTask().id, { ...lastTask(), title })
    }
    yield steady(of, putNext, pace)
    check(
      'stored row',
      (await rows.get<{ title: string }>(lastTask().id))?.title,
      `Written ${writes}`,
    )
  })
