import { paces } from '../method/settings.ts'
import { stringId } from '../page/shapes.ts'
import {
  check,
  inTurn,
  once,
  reading,
  scattered,
  settledHeap,
  steady,
  type Scenario,
} from '../page/steps.ts'
import { answerOf, WINDOW, type List, type Setup, type Task } from './list.ts'

/** The same shuffled ranks on every page. A fixed step would leave runs that a sort exploits. */
const shuffledRanks = (size: number): number[] => {
  const ranks = Array.from({ length: size }, (_, rank) => rank)
  for (let index = size - 1, seed = 1; index > 0; index--) {
    const other = (seed = (seed * 48_271) % 2_147_483_647) % (index + 1)
    ;[ranks[index], ranks[other]] = [ranks[other]!, ranks[index]!]
  }
  return ranks
}

/** A filtered, sorted window on rows that change. */
export const scenario: Scenario<Setup, { size: number }> = async function* (setup, { size }) {
  const tasks = shuffledRanks(size).map((rank, index): Task => ({
    id: stringId(index),
    open: index % 2 === 0,
    rank,
  }))
  const usual = answerOf(tasks)
  const inWindow = tasks.filter(({ id }) => usual.includes(id))
  const outside = tasks.filter((task) => task.open && !inWindow.includes(task))
  let shown: readonly string[] = []
  const checkAnswer = (after: string, expected = usual): void =>
    check(`answer after ${after}`, shown.join(), expected.join())

  const emptyHeap = await settledHeap()
  let list!: List
  const copies = tasks.map((task) => ({ ...task }))
  yield once('build', () => (list = setup(copies)))
  yield once('answer', () => list.watch((ids) => (shown = ids)))
  checkAnswer('starting')
  copies.length = 0
  yield reading('heap', async () => ((await settledHeap()) - emptyHeap) / size)

  // A row jumps into the window, and with the next update goes back. Both change the answer.
  let updates = 0
  let jumper: Task | undefined
  const jump = (): unknown => {
    const back = jumper
    jumper = undefined
    if (back) return list.setRank(back.id, back.rank)
    jumper = outside[scattered(++updates, outside.length)]!
    return list.setRank(jumper.id, inWindow[updates % WINDOW]!.rank - 0.5)
  }
  yield steady('update', jump, paces.store)
  if (!jumper) await jump()
  const rank = inWindow[updates % WINDOW]!.rank - 0.5
  checkAnswer('a row came in', answerOf([...inWindow, { ...jumper!, rank }]))
  await jump()
  checkAnswer('a row went out')

  // Every other row that goes and comes back is in the window.
  let gone = inWindow[0]!
  const remove = (): unknown => {
    const from = ++updates % 2 ? inWindow : outside
    gone = from[scattered(updates >> 1, from.length)]!
    return list.remove(gone.id)
  }
  const add = (): unknown => list.add({ ...gone })
  yield inTurn(['remove', 'add'], [remove, add], paces.context)
  updates = 0
  await remove()
  checkAnswer('removing', answerOf(tasks.filter((task) => task !== gone)))
  await add()
  checkAnswer('adding')

  const { order } = list
  if (!order) return
  const moved = (): string => tasks[scattered(updates, size)]!.id
  const place = (): number => scattered(updates * 31, size)
  yield steady('move', () => (updates++, order.move(moved(), place())), paces.context)
  check('row in the place moved to', order.ids()[place()], moved())
  checkAnswer('moving')
}
