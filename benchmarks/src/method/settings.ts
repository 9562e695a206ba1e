/** How long a repeated case runs. Times are in milliseconds. */
export interface Pace {
  /** The warm-up lasts for `WARM_UP_CALLS` calls, but stays within these two times. */
  warmUp: [shortest: number, longest: number]
  /** Then everything is timed for this long, and for at least `calls` calls. */
  timed: number
  calls: number
}

export const WARM_UP_CALLS = 1000

export const paces = {
  /** An update with a DOM. */
  view: { warmUp: [250, 1000], timed: 400, calls: 100 },
  /** An update with none. */
  store: { warmUp: [150, 600], timed: 300, calls: 4 },
  /** A case that is given for context. */
  context: { warmUp: [50, 150], timed: 150, calls: 2 },
} satisfies Record<string, Pace>

/** Rounds are added until a contestant's two entries are this close. */
export const NOISE_LIMITS = { update: 0.1, mount: 0.15 }

/** How long a suite may spend on those rounds, which keeps the whole benchmark near its usual time. */
export const EXTRA_SECONDS = 60
