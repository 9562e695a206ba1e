import { at } from '@carafe/store'
import { useState, type View } from '@carafe/store-vanilla'
import { confirmed, isOnline, saved, shown } from '../../store.ts'

const SWITCHES = [
  ['isOffline', 'Work offline'],
  ['isSlow', 'Slow server'],
  ['isRefusing', 'Refuse edits'],
] as const

/** The switches that spoil the network, in plain DOM. */
export const switches: View<void> = (host) => {
  const paints = SWITCHES.map(([key, text]) => {
    const isOn = at(at(confirmed, 'switches'), key)
    const input = document.createElement('input')
    Object.assign(input, { type: 'checkbox', role: 'switch', onchange: isOn.apply((on) => !on) })
    host.appendChild(document.createElement('label')).append(input, text)
    return () => (input.checked = useState(isOn))
  })
  return () => paints.forEach((paint) => paint())
}

/** Says whether the edits of all tabs are saved, waiting or refused. */
export const status: View<void> = (output) => () => {
  const link = useState(isOnline) ? useState(at(confirmed, 'link')) : 'Offline'
  const waiting = useState(shown.waiting).size
  const refused = useState(shown.refused).size
  const isAtRisk = waiting > 0 && ['failed', 'stopped'].includes(useState(saved.status))
  const parts = [
    link !== 'Live' && link,
    waiting && `${waiting} waiting`,
    refused && `${refused} refused`,
    isAtRisk && 'keep this tab open',
  ]
  output.textContent = parts.filter(Boolean).join(' · ') || 'All saved'
  output.dataset.state = refused || isAtRisk ? 'Refused' : waiting ? 'Waiting' : link
}
