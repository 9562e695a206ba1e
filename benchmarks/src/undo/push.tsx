import { at, create } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { table, type Table } from '@carafe/store/table'
import { optimistic } from '@carafe/store/workflow'
import { groupsOf } from '../page/app.ts'
import { paces } from '../method/settings.ts'
import { stringId, type Id, type Row } from '../page/shapes.ts'
import { check, reading, scattered, steady, type Scenario } from '../page/steps.ts'
import { reactPage } from '../react/layout.tsx'

const SIZE = 10_000
const PENDING = 100

type Rows = Table<Id, Row>

/** Rows on a screen, under guesses that the server never answers. */
export const guessing = (rows: Rows) => {
  const confirmed = create(() => rows)()
  const shown = optimistic(confirmed)()
  const counts = { guesses: 0, renders: 0 }
  const relabel = (id: Id, label: string) => (rows: Rows) =>
    rows.update(id, (row) => ({ ...row, label }))
  return {
    counts,
    push: (id: Id, label: string): void => confirmed.apply(relabel(id, label))(),
    guess: (id: Id, label: string): void => {
      const guess = (rows: Rows): Rows => (counts.guesses++, relabel(id, label)(rows))
      void shown.attempt(guess, () => new Promise(() => {}), { key: id })()
    },
    ...reactPage({
      Header: () => null,
      Row: ({ id }) => {
        counts.renders++
        return <p>{useState(at(shown, id))?.label}</p>
      },
    }),
  }
}

/** The server pushes changes to other rows than those with a guess. */
export const scenario: Scenario<typeof guessing> = async function* (setup) {
  const host = document.querySelector('main')!
  const ids = Array.from({ length: SIZE }, (_, index) => stringId(index))
  const labels = ids.map((id) => `first ${id};`)
  const page = setup(table(ids.map((id, index) => [id, { label: labels[index]! }])))
  page.mount(host, groupsOf(ids))
  for (let index = 0; index < PENDING; index++)
    page.flush(() => page.guess(ids[index]!, (labels[index] = `guess ${index};`)))

  let pushes = 0
  const pushNext = (): void => {
    const index = PENDING + scattered(++pushes, SIZE - PENDING)
    page.push(ids[index]!, (labels[index] = `push ${pushes};`))
  }
  Object.assign(page.counts, { guesses: 0, renders: 0 })
  yield steady('push', () => page.flush(pushNext), paces.view)
  check('screen after the pushes', host.textContent, labels.join(''))
  yield reading('guesses', () => page.counts.guesses / pushes)
  yield reading('renders', () => page.counts.renders / pushes)
}
