import { GROUPS, type Group, type Groups, type Member } from '../../protocol.ts'
import type { IO } from '../../core/types.ts'
import { isThenable } from '../../values/kinds.ts'
import { runSteps, type Steps } from './steps.ts'
import type { PersistStorage } from '../types.ts'

const shared = globalThis as { [GROUPS]?: WeakMap<PersistStorage, Groups> }

/** A link's place among the others that use the same storage object and key. */
export interface Neighbours {
  /** Makes the link known to the others, until it leaves. */
  join: IO<void>
  leave: IO<void>
  tellOthers: IO<void>
  /** Gives a promise only if a stopped link is still writing, so a synchronous load stays so. */
  lastWrites: IO<Promise<unknown> | undefined>
  /** Runs steps that write, once those of the others have been answered. */
  inTurn<A>(steps: Steps<A>): Steps<A>
}

/** Starts outside the group. */
export const createNeighbours = (
  storage: PersistStorage,
  key: string,
  member: Member,
): Neighbours => {
  const byStorage = (shared[GROUPS] ??= new WeakMap<PersistStorage, Groups>())
  const groups: Groups = byStorage.get(storage) ?? new Map()
  byStorage.set(storage, groups)
  let group: Group = { members: new Map() }

  const join = (): void => {
    const joined = (group = groups.get(key)?.deref() ?? group)
    groups.set(key, typeof WeakRef === 'function' ? new WeakRef(joined) : { deref: () => joined })
    if (!joined.members.has(member)) joined.members.set(member, [])
  }

  const leave = (): void => {
    const waiting = group.members.get(member)
    if (!waiting) return
    group.members.delete(member)
    if (!group.members.size) groups.delete(key)
    group = { members: new Map() }
    for (const resolve of waiting) resolve()
  }

  const others = (): Member[] => [...group.members.keys()].filter((it) => it !== member)

  const lastWrites = (): Promise<unknown> | undefined => {
    const leavers = (): Member[] => others().filter(({ isLeaving }) => isLeaving())
    for (const { hurry } of leavers()) hurry()
    const endings = leavers().map(
      (leaver) => new Promise<void>((resolve) => group.members.get(leaver)!.push(resolve)),
    )
    return endings.length ? Promise.all(endings) : undefined
  }

  function* inTurn<A>(steps: Steps<A>): Steps<A> {
    const result = group.line ? group.line.then(() => runSteps(steps)) : runSteps(steps)
    if (!isThenable(result)) return result
    const line = (group.line = Promise.resolve(result).catch(() => {}))
    try {
      return (yield result) as A
    } finally {
      if (group.line === line) group.line = undefined
    }
  }

  return {
    join,
    leave,
    tellOthers: () => others().forEach(({ hear }) => hear()),
    lastWrites,
    inTurn,
  }
}
