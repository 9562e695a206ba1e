import type { Contestant, Suite } from '../method/suite.ts'
import { tableEntryAt } from '../query/table/earlier.ts'

/** The release whose table had no counted tree. */
const EARLIER = '222d8b6'

const setup: Contestant['setup'] = ['query/table/carafe.ts', 'table']
const options = { size: 100_000, write: 'with' }

export const table: Suite = {
  id: 'table',
  title: 'A table alone',
  about: `A table of 100,000 rows with string ids, and no store. It is measured beside the table of commit ${EARLIER}, which is taken from the repository's history and has no counted tree. A write is a \`with\` of one row, or a \`move\` of one to a scattered place.`,
  scenario: 'query/table/scenario.ts',
  cases: ['build', 'get', 'write'],
  contestants: [
    {
      id: 'earlierWith',
      name: `Carafe at ${EARLIER}, \`with\``,
      setup,
      options,
      // A getter, so that only running the suite needs the history.
      get alias() {
        return { '@carafe/store/table': tableEntryAt(EARLIER) }
      },
    },
    { id: 'with', name: 'Carafe, `with`', setup, options },
    { id: 'move', name: 'Carafe, `move`', setup, options: { ...options, write: 'move' } },
  ],
  comparisons: [
    ...(['build', 'get', 'write'] as const).map((of) => ({
      ours: 'with',
      peer: 'earlierWith',
      of,
      atLeast: 1,
    })),
    { ours: 'move', peer: 'with', of: 'write', atLeast: 0.2 },
  ],
  noise: { id: 'with', update: 'write' },
  rounds: { everything: 5, compared: 5 },
}
