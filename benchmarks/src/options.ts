import { parseArgs } from 'node:util'
import { cases, type Case } from './method/cases.ts'
import { entriesOf, type Suite } from './method/suite.ts'
import { suites } from './suites/index.ts'

export interface Options {
  /** The suites to run. */
  suites: Suite[]
  only?: string[]
  cases?: Case[]
  rounds?: number
  profile?: boolean
  /** Whether each suite runs as its figures are published. */
  isComplete: boolean
  publish: boolean
}

const listOf = <A extends string>(
  option: string,
  text: string | undefined,
  known: A[],
): A[] | undefined =>
  text?.split(',').map((name) => {
    if (known.includes(name as A)) return name as A
    throw new Error(`${option} takes ${known.join(', ')}; not "${name}"`)
  })

const idsOf = (suite: Suite): string[] => entriesOf(suite).map(({ id }) => id)

export const readOptions = (args: string[]): Options => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      suite: { type: 'string' },
      only: { type: 'string' },
      cases: { type: 'string' },
      rounds: { type: 'string' },
      profile: { type: 'string' },
      publish: { type: 'boolean' },
    },
  })
  const profile = values.profile !== undefined
  if (positionals.length !== (profile ? 1 : 0))
    throw new Error(
      profile
        ? '--profile takes a contestant and a case, as in --profile at mount'
        : `Unexpected argument "${positionals[0]}". Separate the items of a list with commas`,
    )

  const named = listOf(
    '--suite',
    values.suite,
    suites.map(({ id }) => id),
  )
  const chosen = suites.filter(({ id }) => named?.includes(id) ?? true)
  const only = listOf(
    profile ? '--profile' : '--only',
    values.profile ?? values.only,
    chosen.flatMap(idsOf),
  )
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds)
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0))
    throw new Error(`--rounds takes a whole number above 0; not "${values.rounds}"`)

  const toRun = chosen.filter((suite) => only?.some((id) => idsOf(suite).includes(id)) ?? true)
  const knownCases = (Object.keys(cases) as Case[]).filter((name) =>
    toRun.some((suite) => suite.cases.includes(name)),
  )
  const wanted = listOf(
    profile ? '--profile' : '--cases',
    positionals[0] ?? values.cases,
    knownCases,
  )
  const isComplete = !only && !rounds && !wanted
  if (values.publish && !isComplete)
    throw new Error('--publish takes complete runs, so it goes with no option but --suite')
  return {
    suites: values.publish && !named ? [] : toRun,
    only,
    cases: wanted,
    rounds,
    profile,
    isComplete,
    publish: values.publish ?? !args.length,
  }
}
