import type { Unsubscribe } from '@carafe/store'
import { Subscriber, type UseSelector } from '@carafe/store/connect'
import { useLayoutEffect, useState } from 'preact/hooks'
import { isHydrating } from './hydration.ts'
import { catchUp, isOutdated, type Shown } from './use-sync-external-store.ts'

/** The hook is mutable. A new array around it makes the component render. */
type Box = [Hook?]

/** One `useSelector` call, for as long as its source stays the same. */
class Hook extends Subscriber implements Shown<unknown> {
  value: unknown
  /** The selector of the last render, even if it threw. */
  rendered!: (state: unknown) => unknown
  setBox!: (box: Box) => void

  read(): unknown {
    return this.select(this.rendered, this.options)
  }

  start(): Unsubscribe {
    return catchUp(this, () => this.setBox([this]), this.subscribe(renderIfOutdated))
  }
}

function renderIfOutdated(this: Hook): void {
  if (isOutdated(this)) this.setBox([this])
}

const emptyBox = (): Box => []

/** Gives what the selector makes of the source, and renders again only when that changes. */
export const useSelector: UseSelector = (selector, source, options) => {
  const [box, setBox] = useState(emptyBox)
  const hook = box[0] && box[0].store === source ? box[0] : (box[0] = new Hook(source))
  hook.setBox = setBox
  hook.rendered = selector as Hook['rendered']
  hook.value = hook.select(hook.rendered, options as Hook['options'], isHydrating())
  useLayoutEffect(() => hook.start(), [hook])
  return hook.value as never
}
