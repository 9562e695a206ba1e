import { at, type Store } from '@carafe/store'
import { mount, useSelector, useState, type View } from '@carafe/store-vanilla'
import { network, shown } from '../../store.ts'

const toggle =
  (text: string, isOn: Store<boolean>): View<void> =>
  (label) => {
    const input = document.createElement('input')
    Object.assign(input, { type: 'checkbox', role: 'switch', onchange: isOn.apply((on) => !on) })
    label.append(input, text)
    return () => {
      input.checked = useState(isOn)
    }
  }

const status: View<void> = (output) => () => {
  const unsaved = useSelector((pending) => pending.length, shown.pending)
  const link = useState(at(network, 'isLive')) ? 'Live' : 'Offline'
  output.dataset.state = unsaved ? 'Saving' : link
  output.textContent = unsaved ? `Saving ${unsaved}` : link
}

/** The switches that make the server misbehave, and how the link to it stands, in plain DOM. */
export const networkPanel: View<void> = (host) => {
  const child = (tag: string): HTMLElement => host.appendChild(document.createElement(tag))
  mount(toggle('Slow server', at(network, 'isSlow')), child('label'))
  mount(toggle('Refuse edits', at(network, 'isRefusing')), child('label'))
  mount(status, child('output'))
  return () => {
    host.hidden = !useState(at(shown, 'isSignedIn'))
  }
}
