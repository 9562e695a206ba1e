import type { Reducer } from '@carafe/store'
import { refusal, type Delivery } from '@carafe/store/offline'
import type { Patch } from '@carafe/store/patch'
import { receive, type Board, type Changes } from '../state/board.ts'

/** Tells the server how much of the board this browser has. */
export const cursorOf = ({ id, version }: Board): string => `board=${id}&since=${version}`

/** One try of an edit. The server knows it by its id, so it is applied once however often it comes. */
export const send = async (
  patches: readonly Patch[],
  { id, signal, before }: Delivery<Board>,
): Promise<Reducer<Board>> => {
  const response = await fetch(`/api/edits?${cursorOf(before)}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'idempotency-key': id,
      'x-slow': String(before.switches.isSlow),
      'x-refuse': String(before.switches.isRefusing),
    },
    body: JSON.stringify(patches),
    signal,
  })
  // Only the server's own word ends an edit. Anything else, such as a proxy's page, is tried again.
  const answer = (await response.json()) as { changes?: Changes; refusal?: string }
  if (answer.refusal) throw refusal(answer.refusal)
  if (!answer.changes) throw Error(`The server said ${response.status}.`)
  return receive(answer.changes)
}
