import * as Plot from '@observablehq/plot'
import { JSDOM } from 'jsdom'
import { contestants } from '../contestants.ts'
import { MAIN_SIZE } from '../plan.ts'
import type { Samples } from '../samples.ts'
import { formatTime } from './format.ts'

/** An SVG of the time that one row's change takes in React. */
export const chart = (samples: Samples): string => {
  const bars = Object.entries(contestants)
    .filter(([, { layer }]) => layer === 'React')
    .map(([id, { name }]) => ({ name, time: samples.median([id, MAIN_SIZE, 'array', 'one']) }))
  type Bar = (typeof bars)[number]
  const svg = Plot.plot({
    document: new JSDOM().window.document,
    width: 720,
    marginLeft: 190,
    marginRight: 70,
    marginBottom: 45,
    style: { background: 'white', color: '#222', fontSize: '13px' },
    x: {
      label: 'Milliseconds to change one row of 10,000 in React (shorter is better)',
      labelArrow: 'none',
      grid: true,
    },
    y: { label: null, tickSize: 0 },
    marks: [
      Plot.barX(bars, {
        x: 'time',
        y: 'name',
        sort: { y: 'x' },
        fill: ({ name }: Bar) => (name.startsWith('Carafe') ? '#9f1239' : '#a8a29e'),
      }),
      Plot.text(bars, {
        x: 'time',
        y: 'name',
        text: ({ time }: Bar) => formatTime(time),
        dx: 6,
        textAnchor: 'start',
      }),
    ],
  })
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg')
  return `${svg.outerHTML}\n`
}
