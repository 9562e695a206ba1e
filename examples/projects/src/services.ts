import type { Store } from '@carafe/store'
import type { Task } from 'fp-ts/Task'
import { clientOf, isClient, setClient, type Client, type State } from './state.ts'

const fetchClient = async (id: string): Promise<Client> => {
  const response = await fetch(`/clients/${encodeURIComponent(id)}.json`, { cache: 'no-store' })
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  const body: unknown = await response.json()
  if (!isClient(body)) throw new Error('The server sent something that is not a client')
  return body
}

/** Fetches a client, unless that is under way. It never rejects: a failure goes into the state. */
export const loadClient =
  (store: Store<State>, id: string): Task<void> =>
  async () => {
    if (clientOf(store.read(), id) === 'Loading') return
    store.apply(setClient(id, 'Loading'))()
    const client = await fetchClient(id).catch(() => 'Failed' as const)
    store.apply(setClient(id, client))()
  }
