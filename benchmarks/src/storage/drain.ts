import { waitFor } from '@carafe/store/workflow'
import { check, once, type Scenario } from '../page/steps.ts'
import { withName } from './indexed-db.ts'
import type { offlineApp } from './outbox.ts'
import { makeTasks, retitle } from './rows.ts'

const SIZE = 10_000

/** A `writable`'s edits to distinct rows, from going online until the last answer is stored. */
export const scenario: Scenario<typeof offlineApp, { waiting: number }> = (open, { waiting }) =>
  withName(async function* (name) {
    const tasks = makeTasks(SIZE)
    const app = await open(name, tasks)
    const ids = tasks.slice(0, waiting).map(({ id }) => id)
    for (const id of ids) app.editable.apply(retitle(id, 'Sent'))()
    await app.flush()
    check('number of waiting edits', app.shown.waiting.read().size, waiting)

    yield once('drain', async () => {
      app.isOnline.apply(() => true)()
      await waitFor(app.shown.waiting, (edits) => !edits.size)()
      await app.flush()
    })
    check('requests', app.sent.join(), ids.join())
    const rows = [...app.confirmed.read().values()]
    check('confirmed rows', rows.filter(({ title }) => title === 'Sent').length, waiting)
  })
