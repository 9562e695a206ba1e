import { at, shallowEqual } from '@carafe/store'
import { move } from '../services/cards.ts'
import { selectCard } from '../services/edits.ts'
import type { Column } from '../state/card.ts'
import type { Ui } from '../state/ui.ts'
import { ui } from '../store.ts'

export const ROW_HEIGHT = 92

/** Within this many pixels of its edge, a list scrolls. */
const EDGE = 48

const drop = at(ui, 'drop')

/** How far to scroll in one frame, for a pointer between two edges. */
const pull = (point: number, start: number, end: number): number =>
  (Math.min(0, point - start - EDGE) + Math.max(0, point - end + EDGE)) / 4

/** Scrolls whatever the pointer is at the edge of, and gives the gap that it is nearest to. */
const aim = (board: Element, { x, y }: PointerEvent): Ui['drop'] => {
  const { left, right } = board.getBoundingClientRect()
  board.scrollBy(pull(x, left, right), 0)
  const column = document.elementFromPoint(x, y)?.closest<HTMLElement>('.column')
  if (!column) return
  const list = column.querySelector('.cards')!
  const { top, bottom } = list.getBoundingClientRect()
  list.scrollBy(0, pull(y, top, bottom))
  const index = Math.round((Math.max(0, y - top) + list.scrollTop) / ROW_HEIGHT)
  return { column: column.dataset.column as Column, index }
}

/** Follows a pointer that has gone down on a card. A finger drags by the grip, and scrolls elsewhere. */
export const dragCard = (id: string, card: HTMLElement, down: PointerEvent): void => {
  if (down.button || !down.isPrimary) return
  if (down.pointerType === 'touch' && !(down.target as Element).matches('.grip')) return
  const board = card.closest('.columns')!
  const { left, top, width, height } = card.getBoundingClientRect()
  const ghost = card.cloneNode(true) as HTMLElement
  ghost.style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`
  Object.assign(ghost, { className: 'card ghost', inert: true })
  const drag = new AbortController()
  let pointer = down

  const follow = (): void => {
    if (drag.signal.aborted) return
    const gap = aim(board, pointer)
    drop.apply((last) => (shallowEqual(last, gap) ? last : gap))()
    ghost.style.translate = `${pointer.x - down.x}px ${pointer.y - down.y}px`
    requestAnimationFrame(follow)
  }

  const onMove = (event: PointerEvent): void => {
    if (event.isPrimary) pointer = event
    if (ghost.isConnected || Math.hypot(pointer.x - down.x, pointer.y - down.y) < 6) return
    // The capture also keeps the click that ends the drag from opening the card.
    board.setPointerCapture(down.pointerId)
    document.body.append(ghost)
    selectCard(id)()
    follow()
  }

  const end = (gap?: Ui['drop']): void => {
    drag.abort()
    ghost.remove()
    drop.apply(() => undefined)()
    if (gap) move(id, gap.column, gap.index)()
  }

  const until = { signal: drag.signal }
  addEventListener('pointermove', onMove, until)
  addEventListener(
    'pointerup',
    () => end(ghost.isConnected ? aim(board, pointer) : undefined),
    until,
  )
  addEventListener('pointercancel', () => end(), until)
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), until)
}
