import type { Contestant, Suite } from '../method/suite.ts'

const setup: Contestant['setup'] = ['query/table/carafe.ts', 'table']
const options = { size: 100_000, write: 'with' }

export const table: Suite = {
  id: 'table',
  title: 'A table alone',
  about: `A table of 100,000 rows with string ids, and no store. A write is a \`with\` of one row, or a \`move\` of one to a scattered place.`,
  scenario: 'query/table/scenario.ts',
  cases: ['build', 'get', 'write'],
  contestants: [
    { id: 'with', name: 'Carafe, `with`', setup, options },
    { id: 'move', name: 'Carafe, `move`', setup, options: { ...options, write: 'move' } },
  ],
  comparisons: [{ ours: 'move', peer: 'with', of: 'write', atLeast: 0.2 }],
  noise: { id: 'with', update: 'write' },
  rounds: { everything: 5, compared: 5 },
}
