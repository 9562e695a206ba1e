import { table } from '../../table/table.ts'
import { resultOf, restartLog, type Transaction } from './connection.ts'
import { newId } from './id.ts'
import { HEAD, type Chunk, type Contents, type LogEntry, type Head, type Edits } from './layout.ts'
import type { Findings, Stored } from './log.ts'
import { chunksOf, keepOnly, openSnapshot, EDITS, STATE } from './snapshot.ts'

/** The records of a database, as they were read. */
export type Records = [head: Head | undefined, log: LogEntry[], chunks?: Chunk[]]

export const noEdits = (): Edits => ({ waiting: table(), refused: table() })

/** Asks at once for all that a tab lacks, which is the snapshot too unless it knows one already. */
export const readRecords = (
  { head, log, chunks }: Transaction,
  known: Stored<unknown> | undefined,
): Promise<Records> =>
  Promise.all(
    [
      head.get(HEAD),
      log.getAll(known && IDBKeyRange.lowerBound(known.seq, true)),
      ...(known ? [] : [chunks.getAll()]),
    ].map((request) => resultOf(request as IDBRequest<unknown>)),
  ) as Promise<Records>

export const isHead = (head: Head | undefined): head is Head =>
  typeof head?.epoch === 'string' &&
  Array.isArray(head.writers) &&
  Number.isFinite(head.seq + head.size + head.logged + (head.id ? head.version! : 0))

/** What a head's snapshot holds. Where it has none, or a damaged one, `fallback` stands in. */
export const readSnapshot = <S>(
  { id }: Head,
  chunks: Chunk[],
  fallback: Contents<S>,
  { faults }: Findings,
): [Contents<S>, hasState: boolean] => {
  if (chunks.some((chunk) => typeof chunk?.id !== 'string'))
    faults.push(Error('A chunk is damaged'))
  const read = (part: number): object | undefined => {
    try {
      return id ? openSnapshot(id, chunks)(part) : undefined
    } catch (error) {
      return void faults.push(error)
    }
  }
  const state = read(STATE)
  return [{ ...fallback, ...read(EDITS), ...state }, !!state]
}

/** Replaces all records but those in `aside` by a snapshot, within one transaction. */
export const writeSnapshot = async <S>(
  transaction: Transaction,
  { head: { epoch }, logged, writers, contents }: Stored<S>,
  version: number,
): Promise<Stored<S>> => {
  const seq = (await resultOf(restartLog(transaction))) as number
  const id = newId()
  const head: Head = { epoch, id, version, seq, size: 0, logged, writers }
  let count = 0
  for (const [chunk, size] of chunksOf(id, contents)) {
    transaction.chunks.put(chunk, [id, count++])
    head.size += size
  }
  keepOnly(transaction, id)
  transaction.head.put(head, HEAD)
  return { head, seq, logged, writers, contents }
}
