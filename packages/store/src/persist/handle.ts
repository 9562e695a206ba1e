import type { Persistence } from './types.ts'

/** What the app is given. It lets go of the link, and so of every state, once that has ended. */
export const handleOf = (link: Persistence | undefined, ended?: Promise<void>): Persistence => {
  void ended?.then(() => (link = undefined))
  return {
    ready: link?.ready ?? Promise.resolve(),
    flush: () => link?.flush() ?? Promise.resolve(),
    stop: () => link?.stop(),
  }
}
