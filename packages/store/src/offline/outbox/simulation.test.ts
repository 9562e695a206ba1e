import { beforeEach, expect, it, vi } from 'vitest'
import { useBrowser } from '../test/tabs.ts'

const broken = vi.hoisted(() => ({ by: '' }))

// Each break is a wrapper around the real code, which is switched on for one test.

vi.mock('../storage/log.ts', async (original) => {
  const real = await original<typeof import('../storage/log.ts')>()
  const misread = {
    'counts a write that another tab has overtaken': (entry) => ({ ...entry, follows: undefined }),
    "counts a leaving page's write twice": (entry) =>
      entry.leaves ? { ...entry, upTo: undefined } : entry,
    "ignores a leaving page's write": (entry) => (entry.leaves ? { ...entry, patches: [] } : entry),
  }
  return {
    ...real,
    playLog: (start, entries, ...rest) =>
      real.playLog(start, entries.map(misread[broken.by] ?? ((entry) => entry)), ...rest),
  }
})

vi.mock('./merge.ts', async (original) => {
  const real = await original<typeof import('./merge.ts')>()
  return {
    ...real,
    mergeAt: (waiting, index, ...rest) => {
      if (broken.by !== 'merges into an edit that has been tried') {
        return real.mergeAt(waiting, index, ...rest)
      }
      const { id, tries } = real.editAt(waiting, index)!
      const withTries = (all, count) => all.update(id, (edit) => ({ ...edit, tries: count }))
      return withTries(real.mergeAt(withTries(waiting, 0), index, ...rest), tries)
    },
  }
})

vi.mock('./outcomes.ts', async (original) => {
  const real = await original<typeof import('./outcomes.ts')>()
  const dropped = (id) => ({
    id,
    apply: (contents) => ({ ...contents, waiting: contents.waiting.without(id) }),
  })
  return {
    ...real,
    failure: (edit, error) =>
      broken.by === 'drops an edit whose try has failed'
        ? dropped(edit.id)
        : real.failure(edit, error),
    rejection: (id, ...rest) =>
      broken.by === 'forgets a refused edit' ? dropped(id) : real.rejection(id, ...rest),
  }
})

const { simulate } = await import('../test/simulation.ts')

useBrowser()
beforeEach(() => void (broken.by = ''))

/** Set SEEDS for a longer run. */
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 5) }, (_, at) => at + 1)
const STEPS = 150

it.each(seeds)('applies each accepted edit once and in order, with the seed %i', async (seed) => {
  expect((await simulate(seed, STEPS)).answeredInStorm).toBeGreaterThan(0)
})

it.each([
  'counts a write that another tab has overtaken',
  "counts a leaving page's write twice",
  "ignores a leaving page's write",
  'merges into an edit that has been tried',
  'drops an edit whose try has failed',
  'forgets a refused edit',
])('catches code that %s', async (fault) => {
  broken.by = fault
  const runAll = async () => {
    for (const seed of seeds) await simulate(seed, STEPS)
  }
  await expect(runAll()).rejects.toMatchObject({ name: 'AssertionError' })
})
