import type { Suite } from '../method/suite.ts'
import { mountedRows } from './common.ts'

const [table, map] = [{ shape: 'table' }, { shape: 'map' }]

export const dom: Suite = {
  id: 'dom',
  title: 'Preact and plain DOM, 10,000 mounted rows by id',
  about: `Carafe's rows are in a table, and each has \`useState(at(rows, id))\`. With \`list\`, one view shows the whole table, and its rows subscribe to nothing. The others keep a Map with a setter, a signal or an atom per row. A signal is given to Preact as a child, so it sets its text with no render.`,
  ...mountedRows,
  contestants: [
    {
      id: 'vanillaAt',
      name: 'Carafe in plain DOM',
      setup: ['vanilla/carafe.ts', 'throughAt'],
      options: table,
      rivals: ['vanillaNanostores'],
    },
    {
      id: 'vanillaNanostores',
      name: 'nanostores in plain DOM',
      setup: ['vanilla/nanostores.ts', 'atoms'],
      options: map,
    },
    {
      id: 'vanillaList',
      name: 'Carafe `list` in plain DOM',
      setup: ['vanilla/list.ts', 'listed'],
      options: table,
      rivals: ['vanillaNanostores'],
    },
    {
      id: 'preactAt',
      name: 'Carafe in Preact',
      setup: ['preact/carafe.ts', 'throughAt'],
      options: table,
      rivals: ['preactSignals'],
    },
    {
      id: 'preactLocal',
      name: "Preact's local state",
      setup: ['preact/local.ts', 'local'],
      options: map,
    },
    {
      id: 'preactSignals',
      name: 'Preact Signals',
      setup: ['preact/signals.ts', 'signals'],
      options: map,
    },
  ],
  comparisons: [
    { ours: 'vanillaAt', peer: 'vanillaNanostores', of: 'update', atLeast: 0.4 },
    { ours: 'vanillaAt', peer: 'vanillaNanostores', of: 'mount', atLeast: 0.5 },
    { ours: 'preactAt', peer: 'preactLocal', of: 'update', atLeast: 0.5 },
  ],
  limits: [{ ours: 'vanillaAt', of: 'heap', atMost: 800 }],
  noise: { id: 'vanillaAt', update: 'update', mount: 'mount' },
}
