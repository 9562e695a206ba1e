import { paces } from '../method/settings.ts'
import { groupsOf, type Setup } from './app.ts'
import { shapes, type ShapeName } from './shapes.ts'
import { check, once, reading, scattered, settledHeap, steady, type Scenario } from './steps.ts'

const SIZE = 10_000

/** A page that shows every one of its rows. */
export const scenario: Scenario<Setup, { shape: ShapeName }> = async function* (setup, options) {
  const shape = shapes[options.shape]
  const host = document.querySelector('main')!
  const ids = Array.from({ length: SIZE }, (_, index) => shape.idOf(index))
  const groups = groupsOf(ids)
  let labels = ids.map((id) => `first ${id};`)
  let tick = 0
  let writes = 0
  const checkScreen = (after: string): void =>
    check(`screen after ${after}`, host.textContent, tick + labels.join(''))

  const emptyHeap = await settledHeap()
  const app = setup(labels, shape)
  let unmount = (): void => {}
  yield once('mount', () => (unmount = app.mount(host, groups)))
  checkScreen('mounting')

  const changeOneRow = (): void => {
    const index = scattered(++writes, SIZE)
    app.setRow(ids[index]!, (labels[index] = `one ${writes};`))
  }
  const update = (): void => app.flush(changeOneRow)
  yield once('first', () => {
    for (let done = 0; done < 100; done++) update()
  })
  yield reading('heap', async () => ((await settledHeap()) - emptyHeap) / SIZE)
  checkScreen('the first updates')

  yield steady('update', update, paces.view)
  checkScreen('changing one row')

  yield steady('unrelated', () => app.flush(() => app.setTick(++tick)), paces.context)
  checkScreen('an unrelated change')

  const next = ids.map((id) => `all ${id};`)
  yield once('all', () => app.flush(() => app.setAll((labels = next))))
  checkScreen('changing every row')

  yield once('unmount', unmount)
  check('screen after unmounting', host.textContent, '')
}
