import type { IO } from '../../core/types.ts'
import { orElse } from '../../values/or-else.ts'
import { resultOf, wipe } from '../storage/connection.ts'
import { HEAD, LAYOUT, PREFIX, type Draft, type Head, type Parked } from '../storage/layout.ts'
import { packPatches } from '../storage/log.ts'
import { fromJson, toJson } from '../storage/text.ts'
import type { Session } from './session.ts'

/** More would not fit, and would hold the page up. */
const MAX_SIZE = 2_000_000

/**
 * WebKit drops every transaction that begins while a page leaves. So such a page also puts its writes
 * in localStorage, from where the next tab to look adds them to the log. Duplicates do no harm there.
 */
export interface Parking {
  /** `cleared` is the head of a clear that may not be stored yet. */
  park(drafts: Draft[], cleared: Head | undefined): void
  /** Takes what any page has parked into the database. */
  collect(session: Session): Promise<void>
  empty: IO<void>
}

export const createParking = (
  name: string,
  writer: string,
  onError: (error: unknown) => void,
): Parking => {
  // A window that is closing no longer gives it out.
  const storage = orElse(() => globalThis.window?.localStorage, undefined)
  const prefix = `${PREFIX}${name}:`

  const keys = (): string[] =>
    Object.keys(storage ?? {}).filter((key) => key.slice(0, -writer.length) === prefix)

  const parse = (text: string): [Parked['cleared'], object[]] => {
    const { cleared, writes } = JSON.parse(text) as Parked
    const drafts = writes.map(fromJson) as Draft[]
    return [cleared, drafts.map((draft) => ({ ...draft, ...packPatches(draft.patches) }))]
  }

  return {
    park: (drafts, cleared) => {
      const parked: Parked = { layout: LAYOUT, cleared, writes: [] }
      // A write that is left out takes the later ones along, whose numbers would claim that it is stored.
      orElse(
        () => drafts.every((one) => one.size < MAX_SIZE && parked.writes.push(toJson(one))),
        false,
      )
      // The transaction may yet succeed, and nobody is left to hear of an error.
      orElse(() => storage?.setItem(prefix + writer, JSON.stringify(parked)), undefined)
    },
    collect: async (session) => {
      for (const key of keys()) {
        const text = storage!.getItem(key)
        if (!text) continue
        const transaction = session.begin('readwrite')
        const parsed = orElse(() => parse(text), undefined)
        const [cleared, entries = []] = parsed ?? []
        if (cleared) {
          const head = await session.wait(resultOf(transaction.head.get(HEAD) as IDBRequest<Head>))
          if (head?.epoch !== cleared.epoch) wipe(transaction, cleared)
        }
        for (const entry of entries) transaction.log.add(entry)
        const reason = `Data in "${name}" was set aside: "${key}" in localStorage is damaged`
        if (!parsed) transaction.aside.add({ at: Date.now(), reasons: [reason], text })
        await session.wait(transaction.commit())
        // A frozen page may have woken, and parked more.
        if (storage!.getItem(key) === text) storage!.removeItem(key)
        if (!parsed) onError(Error(reason))
      }
    },
    empty: () => keys().forEach((key) => storage!.removeItem(key)),
  }
}
