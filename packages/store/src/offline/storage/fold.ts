import { resultOf, type Transaction } from './connection.ts'
import { newId } from './id.ts'
import { HEAD, type Head } from './layout.ts'
import type { Stored } from './log.ts'
import { chunksOf, keepOnly } from './snapshot.ts'

/** About a hundred small writes. */
const MIN_LOG_SIZE = 30_000

/**
 * Whether the log has grown by a tenth of the snapshot since `logged`. Each write thus pays for
 * ten times its own size in folding, however big the state is.
 */
export const isFoldDue = ({ head, logged }: Stored<unknown>, since: number): boolean =>
  logged - Math.max(since, head.logged) > MIN_LOG_SIZE + head.size / 10

const idle = (): Promise<unknown> =>
  new Promise((resolve) =>
    'requestIdleCallback' in globalThis
      ? requestIdleCallback(resolve, { timeout: 50 })
      : setTimeout(resolve),
  )

/**
 * Writes what is stored as a new snapshot, one chunk in each idle moment, and then drops the log up to
 * there. Only the last step changes what readers see. A clear, an upgrade or another tab's fold takes
 * our mark off the head, which ends this one. So does `begin`, by giving nothing.
 */
export const fold = async (
  { head: old, seq, logged, writers, contents }: Stored<unknown>,
  begin: () => Transaction | undefined,
): Promise<void> => {
  const id = newId()
  let count = 0
  let size = 0

  const step = async (
    isOurs: (head: Head) => boolean,
    write: (transaction: Transaction) => void,
  ): Promise<boolean> => {
    const transaction = begin()
    if (!transaction) return false
    const head = await resultOf(transaction.head.get(HEAD) as IDBRequest<Head | undefined>)
    const goesOn = !!head && isOurs(head)
    if (goesOn) write(transaction)
    await transaction.commit()
    await idle()
    return goesOn
  }
  const isMarked = (head: Head): boolean => head.next === id

  await idle()
  const hasBegun = await step(
    (head) => head.id === old.id,
    (transaction) => {
      // What unfinished folds have left.
      keepOnly(transaction, old.id!)
      transaction.head.put({ ...old, next: id }, HEAD)
    },
  )
  if (!hasBegun) return
  for (const [chunk, chunkSize] of chunksOf(id, contents)) {
    if (!(await step(isMarked, ({ chunks }) => chunks.put(chunk, [id, count++])))) return
    size += chunkSize
  }
  await step(isMarked, (transaction) => {
    const { epoch, version } = old
    keepOnly(transaction, id)
    transaction.log.delete(IDBKeyRange.upperBound(seq))
    transaction.head.put({ epoch, id, version, seq, size, logged, writers }, HEAD)
  })
}
