import type { Suite } from '../method/suite.ts'

/** Builds a page that is written for react-redux on Carafe's compat entry. */
export const compat = { 'react-redux': '@carafe/store-react/compat' }

/** What the suites with 10,000 mounted rows share. */
export const mountedRows: Pick<Suite, 'scenario' | 'cases' | 'rounds'> = {
  scenario: 'page/scenario.ts',
  cases: ['update', 'p99', 'first', 'unrelated', 'all', 'mount', 'unmount', 'heap'],
  rounds: { everything: 3, compared: 15 },
}
