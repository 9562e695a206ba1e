import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { paces } from '../method/settings.ts'
import { keyedShapes, stringId, type KeyedShapeName } from '../page/shapes.ts'
import { check, once, scattered, steady, type Scenario } from '../page/steps.ts'
import { modelOf, type Action, type Setup } from './model.ts'
import { elementOf, plantTree, SHOWN_ROWS, type Node } from './tree.tsx'

const SIZE = 5000

/** A page like an app's: a few hundred components over many more rows. */
export const scenario: Scenario<Setup, { shape: KeyedShapeName }> = async function* (
  setup,
  { shape },
) {
  const ids = Array.from({ length: SIZE }, (_, index) => stringId(index))
  const labels = new Map(ids.map((id) => [id, `first ${id};`]))
  const model = modelOf([...labels.values()], keyedShapes[shape])
  const parts = setup(model)
  const tree = plantTree()
  const host = document.querySelector('main')!
  let [updates, tick] = [0, 0]

  const textOf = ({ shows, children }: Node): string => {
    const fields = { tick, count: labels.size }
    const own = !shows ? ';' : 'id' in shows ? labels.get(shows.id) : fields[shows.name]
    return own + children.map(textOf).join('')
  }
  const checkAll = (after: string): void => {
    check(`screen after ${after}`, host.textContent, textOf(tree))
    for (const [id, label] of labels) check(id, model.labelOf(parts.read(), id), label)
  }

  const write = (type: 'edit' | 'insert', id: string): Action => {
    const label = `${type} ${updates};`
    labels.set(id, label)
    return { type, id, label }
  }
  const hiddenPlace = (nth: number): number => SHOWN_ROWS + scattered(nth, SIZE - SHOWN_ROWS)
  const editShown = (nth: number): Action => write('edit', ids[scattered(nth, SHOWN_ROWS)]!)
  const editHidden = (nth: number): Action => write('edit', ids[hiddenPlace(nth)]!)
  const unrelated = (): Action => (tick++, { type: 'tick' })
  // Each insert is followed by a removal, or else a faster library would end with more rows.
  let replaced = ''
  const insert = (nth: number): Action => {
    replaced = ids[hiddenPlace(nth)]!
    return write('insert', (ids[hiddenPlace(nth)] = stringId(SIZE + nth)))
  }
  const remove = (): Action => (labels.delete(replaced), { type: 'remove', id: replaced })
  const mix = [
    ...[editShown, unrelated, editShown, insert, editHidden],
    ...[unrelated, editShown, remove, editShown, unrelated],
  ]
  const change = (): void => parts.dispatch(mix[updates % mix.length]!(updates++))
  const update = (): void => flushSync(change)

  const page = elementOf(tree, parts)
  yield once('mount', () => flushSync(() => createRoot(host).render(parts.provide?.(page) ?? page)))
  checkAll('mounting')
  yield once('first', () => {
    while (updates < 100) update()
  })
  checkAll('the first updates')
  yield steady('update', update, paces.view)
  checkAll('the updates')
}
