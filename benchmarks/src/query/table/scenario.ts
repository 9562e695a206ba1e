import type { table } from '@carafe/store/table'
import { paces } from '../../method/settings.ts'
import { stringId } from '../../page/shapes.ts'
import { check, once, scattered, steady, type Scenario } from '../../page/steps.ts'

type Options = { size: number; write: 'with' | 'move' }

/** A table alone, with no store. */
export const scenario: Scenario<typeof table, Options> = async function* (
  tableOf,
  { size, write },
) {
  const ids = Array.from({ length: size }, (_, index) => stringId(index))
  const entries = ids.map((id, n) => [id, { n }] as const)
  let rows = tableOf<string, { n: number }>()
  yield once('build', () => (rows = tableOf(entries)))
  check('size', rows.size, size)

  let turn = 0
  const current = (): string => ids[scattered(turn, size)]!
  let found: { n: number } | undefined
  yield steady('get', () => (turn++, (found = rows.get(current()))), paces.context)
  check('row', found?.n, scattered(turn, size))

  if (write === 'with') {
    yield steady('write', () => (turn++, (rows = rows.with(current(), { n: turn }))), paces.store)
    check('written row', rows.get(current())?.n, turn)
  } else {
    const place = (): number => scattered(turn * 31, size)
    yield steady('write', () => (turn++, (rows = rows.move(current(), place()))), paces.store)
    check('row in the place moved to', rows.ids[place()], current())
  }
}
