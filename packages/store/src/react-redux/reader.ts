import { noteViewFailure } from '../core/phase.ts'
import type { IO, Unsubscribe } from '../core/types.ts'
import type { Source } from './source.ts'
import type { EqualityFn } from './types.ts'

/** Stands for the value of a hook that has yet to render. */
const NONE = {}

/**
 * One selector's last answer. Each selector of a hook has its own: a connected parent notifies from
 * its layout effect, when React still holds the last render's, which must not evict this render's.
 */
interface Answer {
  selector: (state: unknown) => unknown
  equals: EqualityFn<unknown>
  value: unknown
  /** The source's number for the state that it answers. */
  version: number
}

/** What one `useSelector` call keeps from one selector to the next. */
export interface Memory {
  /** What it rendered last. */
  value: unknown
  /** Whether the development checks have run once. */
  checked?: boolean
  source?: Source
  subscribe?: (wake: IO<void>) => Unsubscribe
  waking: boolean
  /** The answer that the view asked for when it was last woken, which is the one on screen. */
  settled: Answer | undefined
}

export const createMemory = (): Memory => ({ value: NONE, waking: false, settled: undefined })

const update = (answer: Answer, source: Source): unknown => {
  const state = source.read()
  const version = source.versionOf(state)
  if (version !== answer.version) {
    const { selector, equals, value: last } = answer
    const value = selector(state)
    if (last === NONE || !equals(last, value)) answer.value = value
    answer.version = version
  }
  return answer.value
}

/** Gives the function that reads a selector. Its first result is the rendered value, if they are equal. */
export const createReader = (
  memory: Memory,
  source: Source,
  selector: Answer['selector'],
  equals: Answer['equals'],
): IO<unknown> => {
  const answer: Answer = { selector, equals, value: memory.value, version: -1 }
  return () => {
    memory.settled = undefined
    try {
      update(answer, source)
    } catch (error) {
      noteViewFailure()
      throw error
    }
    if (memory.waking) memory.settled = answer
    return answer.value
  }
}

const subscriber =
  (memory: Memory, source: Source): NonNullable<Memory['subscribe']> =>
  (wake) =>
    source.listen(() => {
      // Most actions change nothing for most views. Finding that out here is quicker than waking.
      const { settled } = memory
      try {
        if (settled && Object.is(settled.value, update(settled, source))) return
      } catch {
        // The view meets the error when it reads.
      }
      memory.settled = undefined
      memory.waking = true
      try {
        wake()
      } finally {
        memory.waking = false
      }
    })

/** A hook's `subscribe`, which stays the same function for as long as its source does. */
export const subscribeOf = (memory: Memory, source: Source): NonNullable<Memory['subscribe']> => {
  if (memory.source !== source) memory.subscribe = subscriber(memory, source)
  memory.source = source
  return memory.subscribe!
}
