import * as Plot from '@observablehq/plot'
import { JSDOM } from 'jsdom'
import { valuesOf } from '../method/rounds.ts'
import { median } from '../method/statistics.ts'
import type { Result } from '../results.ts'
import { formatTime } from './format.ts'

const [WIDTH, BAR, TITLE, NAMES, GAP] = [720, 20, 32, 300, 8]

const heightOf = ({ suite }: Result): number => TITLE + suite.contestants.length * BAR + GAP

/** One suite's bars. Each suite has its own scale, since only its own figures compare. */
const panel = (result: Result, top: number): string => {
  const bars = result.suite.contestants.map(({ id, name }) => ({
    name: name.replace('`at`', 'at()').replaceAll('`', ''),
    time: median(valuesOf(result.rounds, id, 'update')),
  }))
  type Bar = (typeof bars)[number]
  const svg = Plot.plot({
    document: new JSDOM().window.document,
    width: WIDTH,
    height: heightOf(result),
    marginTop: TITLE,
    marginLeft: NAMES,
    marginRight: 75,
    marginBottom: GAP,
    style: { color: '#222', fontSize: '13px' },
    x: { axis: null },
    y: { label: null, tickSize: 0 },
    marks: [
      Plot.text([`${result.suite.title} (time per update)`], {
        frameAnchor: 'top-left',
        dx: GAP - NAMES,
        dy: -20,
        fontWeight: 'bold',
      }),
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
  svg.setAttribute('y', String(top))
  return svg.outerHTML
}

/** An SVG of the time that an update takes, with a panel for each suite. */
export const chart = (results: Result[]): string => {
  let height = 0
  const panels = results.map((result) => {
    const top = height
    height += heightOf(result)
    return panel(result, top)
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"><rect width="100%" height="100%" fill="white"/>${panels.join('')}</svg>\n`
}
