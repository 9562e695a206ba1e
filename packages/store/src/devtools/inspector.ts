import { isThenable } from '../values/kinds.ts'
import { contentsOf, firstDifference, pathInto, type Contents } from './contents.ts'

/** Something wrong in a state, and the way to it. */
export interface Slip {
  kind: 'mutation' | 'promise' | 'hole'
  path: string
}

/** A value on the way through a state. Its path is spelled out only if there is something to report. */
interface Visit {
  value: unknown
  /** What was in this place before the update. */
  replaced: unknown
  parent?: Visit
  key?: unknown
}

const pathOf = (visit: Visit): string => {
  const steps: Visit[] = []
  for (let step = visit; step.parent; step = step.parent) steps.push(step)
  return steps.reduceRight((path, { parent, key }) => pathInto(path, parent!.value, key), 'state')
}

const firstHole = (value: unknown): number => {
  if (!Array.isArray(value)) return -1
  return value.findIndex((_, index) => !(index in value))
}

/**
 * Only the result of the store's own reducer is known to have been returned. Deeper down, a promise
 * that fills an empty place may be meant for React's `use`.
 */
const isStrayPromise = ({ value, replaced, parent }: Visit): boolean =>
  isThenable(value) && !isThenable(replaced) && (!parent || replaced != null)

/**
 * Makes a function that finds the slips of an update, and reports each once. It remembers the contents
 * of every object that it meets, for as long as that object lives.
 */
export const createInspector = (): ((before: unknown, after: unknown) => Slip[]) => {
  const remembered = new WeakMap<object, Contents>()

  return (before, after) => {
    const slips: Slip[] = []
    const seen = new Set<unknown>()

    const inspect = (visit: Visit, line: Visit[]): void => {
      const { value, replaced } = visit
      const report = (kind: Slip['kind'], key: unknown): void =>
        void slips.push({ kind, path: pathInto(pathOf(visit), value, key) })

      if (seen.has(value)) return
      seen.add(value)
      if (isStrayPromise(visit)) slips.push({ kind: 'promise', path: pathOf(visit) })
      const contents = contentsOf(value as object)
      if (!contents) return

      const earlier = remembered.get(value as object)
      const difference = earlier && firstDifference(earlier, contents)
      if (difference) report('mutation', difference[0])
      if (!earlier || difference) remembered.set(value as object, contents)

      const hole = earlier ? -1 : firstHole(value)
      if (hole >= 0 && firstHole(replaced) < 0) report('hole', String(hole))

      const neighbours = value === replaced ? contents : remembered.get(replaced as object)
      contents.forEach((child, key) => {
        if (typeof child !== 'object' || !child) return
        line.push({ value: child, replaced: neighbours?.get(key), parent: visit, key })
      })
    }

    // The old state comes first, because a reducer may mutate what it then leaves out.
    for (const value of [before, after]) {
      if (typeof value !== 'object' || !value) continue
      // The line grows during the loop. Recursion would overflow on a long linked list.
      const line: Visit[] = [{ value, replaced: before }]
      for (const visit of line) inspect(visit, line)
    }
    return slips
  }
}
