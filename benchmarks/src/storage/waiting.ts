import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { flushSync } from 'react-dom'
import { paces } from '../method/settings.ts'
import { check, reading, scattered, steady, type Scenario } from '../page/steps.ts'
import { withName } from './indexed-db.ts'
import type { offlineApp } from './outbox.ts'
import { makeTasks, retitle } from './rows.ts'
import { mountRows } from './screen.tsx'

const SIZE = 2000
const ON_SCREEN = 100

/** Typing in one row, and then pushes to others, while edits to further rows wait. */
export const scenario: Scenario<typeof offlineApp, { waiting: number }> = (open, { waiting }) =>
  withName(async function* (name) {
    const tasks = makeTasks(SIZE)
    const app = await open(name, tasks)
    const ids = tasks.slice(0, ON_SCREEN).map(({ id }) => id)
    for (const { id } of tasks.slice(ON_SCREEN, ON_SCREEN + waiting)) app.rename(id, 'Waiting')()
    await app.flush()
    const screen = await mountRows(ids, (id) => useState(at(app.shown, id))?.title)

    let keys = 0
    const firstRender = screen.renders()
    // A promise for each, so that what a keystroke leaves to a microtask is done before the next.
    const type = async (): Promise<void> =>
      flushSync(app.editable.apply(retitle(ids[0]!, `Typed ${++keys};`)))
    yield steady('keystroke', type, paces.view)
    await app.flush()
    check('typed row', screen.text()!.split(';')[0], `Typed ${keys}`)
    yield reading('renders', () => (screen.renders() - firstRender) / keys)

    let pushes = 0
    const pushedId = (): string => ids[1 + scattered(pushes, ON_SCREEN - 1)]!
    const push = (): Promise<void> => {
      const title = `Pushed ${++pushes}`
      flushSync(app.confirmed.apply(retitle(pushedId(), title)))
      return app.flush()
    }
    app.runs.clear()
    yield steady('waitingPush', push, paces.store)
    const rows = app.shown.read()
    check('pushed row', rows.get(pushedId())!.title, `Pushed ${pushes}`)
    check(
      'waiting rows',
      [...rows.values()].filter((row) => row.title === 'Waiting').length,
      waiting,
    )
    yield reading('reducerRuns', () => Math.max(0, ...app.runs.values()) / pushes)
  })
