import { useState, type View } from '@carafe/store-vanilla'
import { chooseOrder, switchOutage } from '../services/settings.ts'
import { load } from '../services/users.ts'
import { settings } from '../store.ts'
import { append } from './vanilla/dom.ts'

const appendSwitch = (host: HTMLElement, text: string): HTMLInputElement =>
  append(append(host, 'label', {}, text), 'input', { type: 'checkbox', role: 'switch' })

/** The controls above the three views. */
export const controls: View<void> = (host) => {
  const byName = appendSwitch(host, 'Sort A to Z')
  byName.onchange = () => chooseOrder(byName.checked ? 'name' : 'added')()

  const failing = appendSwitch(host, 'Make the API fail')
  failing.onchange = () => switchOutage(failing.checked)()

  append(host, 'button', { type: 'button' }, 'Reload').onclick = load

  return () => {
    const { order, outage } = useState(settings)
    byName.checked = order === 'name'
    failing.checked = outage
  }
}
