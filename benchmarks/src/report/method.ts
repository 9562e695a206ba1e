import { EXTRA_SECONDS, NOISE_LIMITS, paces, WARM_UP_CALLS, type Pace } from '../method/settings.ts'
import type { Result } from '../results.ts'
import { formatShare } from './format.ts'
import { noiseTable } from './tables.ts'

const describePace = ({ warmUp: [shortest, longest], timed }: Pace): string =>
  `${shortest} to ${longest.toLocaleString('en')} ms, then ${timed} ms`

/** The method's settings, the noise that they left, and the machine. */
export const conditions = (results: Result[]): string =>
  [
    `A warm-up is ${WARM_UP_CALLS.toLocaleString('en')} updates, within a shortest and a longest time. The warm-up and the timed part last ${describePace(paces.view)} with a view (and at least ${paces.view.calls} updates); ${describePace(paces.store)} without one; and ${describePace(paces.context)} for unrelated updates, adding, removing, moving and subscribing. Rounds are added until the noise is under ${formatShare(NOISE_LIMITS.update)} for updates and ${formatShare(NOISE_LIMITS.mount)} for mounting, for up to ${EXTRA_SECONDS} seconds per suite.`,
    noiseTable(results),
    ...new Set(results.map(({ machine }) => machine)),
  ].join('\n\n')
