import type { Comparison, Contestant, Suite } from '../method/suite.ts'

const size = 100_000

const libraries = [
  ['TanstackDb', 'TanStack DB', 'tanstack'],
  ['', 'Carafe', 'carafe'],
  ['Tinybase', 'TinyBase', 'tinybase'],
] as const

/** Carafe's contestant is `id`, and the peers' have their names after that. */
const contestants = (id: string, detail: string, options: object): Contestant[] =>
  libraries.map(([suffix, name, file]) => ({
    id: id + suffix,
    name: `${name}, ${detail}`,
    setup: [`query/related/${file}.ts`, 'records'],
    options,
    rivals: suffix ? undefined : [`${id}TanstackDb`, `${id}Tinybase`],
  }))

const besideBoth = (ours: string, of: Comparison['of'], atLeast?: number): Comparison[] =>
  ['TanstackDb', 'Tinybase'].map((suffix) => ({ ours, peer: ours + suffix, of, atLeast }))

export const totals: Suite = {
  id: 'totals',
  title: 'A join, groups, and a count and sum per group',
  about: `100,000 inspections are joined to 1,000 sites and grouped by the site's region, of which there are 100. An update changes one inspection's score. "Related row" moves a site, and so its 100 inspections, to another region. Carafe uses \`join\`, \`groupBy\`, \`mapRows\` and \`summary\`. TanStack DB has a live query with an index on each side of the join, and TinyBase a query; making them counts towards the first answer. The heap includes the rows and the query.`,
  scenario: 'query/related/totals.ts',
  cases: ['update', 'p99', 'related', 'answer', 'heap'],
  contestants: contestants('totals', 'totals of 100,000 rows', { size }),
  comparisons: [
    ...besideBoth('totals', 'update', 5),
    ...besideBoth('totals', 'answer', 1),
    { ours: 'totals', peer: 'totalsTanstackDb', of: 'heap', atLeast: 2 },
  ],
  noise: { id: 'totals', update: 'update' },
  rounds: { everything: 3, compared: 3 },
}

export const groups: Suite = {
  id: 'groups',
  title: 'A subscriber for each group',
  about: `100,000 inspections are grouped by site, and each site has a subscriber. An update moves one inspection to another site, which wakes two of them. Carafe uses \`at\` on a \`groupBy\`. TanStack DB has a pooled live query per site, as its framework adapters make, and TinyBase an index with a listener per slice.`,
  scenario: 'query/related/groups.ts',
  cases: ['update', 'p99', 'answer'],
  contestants: [
    ...contestants('groups', '1,000 groups', { size, groups: 1000 }),
    {
      id: 'tenGroups',
      name: 'Carafe, 10 groups',
      setup: ['query/related/carafe.ts', 'records'],
      options: { size, groups: 10 },
    },
  ],
  comparisons: [
    { ours: 'groups', peer: 'tenGroups', of: 'update', atLeast: 0.5 },
    ...besideBoth('groups', 'update'),
    ...besideBoth('groups', 'answer', 1),
  ],
  noise: { id: 'groups', update: 'update' },
  rounds: { everything: 3, compared: 3 },
}
