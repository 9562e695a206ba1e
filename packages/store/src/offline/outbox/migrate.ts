import { ensure } from '../../core/assert.ts'
import type { Link } from '../database/types.ts'
import type { Edit, Edits } from '../storage/layout.ts'
import { assertStorable } from '../storage/pack.ts'
import type { OutboxOptions } from './types.ts'

/**
 * Brings the edits that are new since `seen` up to the database's version. One for which `migrate`
 * fails is kept as it is.
 */
export const migrateEdits = <S>(
  link: Link<S>,
  seen: Edits,
  migrate: NonNullable<OutboxOptions['migrate']>,
  onError: (error: unknown) => void,
): void => {
  const { version } = link
  const migrated = new Map<string, Pick<Edit, 'name' | 'args'>>()
  const { waiting, refused } = link.contents()
  for (const id of [...waiting.diff(seen.waiting), ...refused.diff(seen.refused)]) {
    const edit = waiting.get(id) ?? refused.get(id)
    if (!edit || edit.version >= version) continue
    try {
      const { name, args } = Object(migrate(edit, edit.version)) as Edit
      ensure(
        typeof name === 'string' && Array.isArray(args),
        'The result of migrate',
        '{ name, args }',
      )
      assertStorable(args, ['args'])
      // The arguments' identity stands for one edit's record.
      migrated.set(id, { name, args: [...args] })
    } catch (error) {
      queueMicrotask(() => onError(error))
    }
  }
  if (!migrated.size) return

  const inTable = (edits: Edits['waiting']): Edits['waiting'] =>
    edits.withAll(
      [...migrated].flatMap(([id, fields]): [string, Edit][] => {
        const edit = edits.get(id)
        return edit && edit.version < version ? [[id, { ...edit, ...fields, version }]] : []
      }),
    )
  // Another tab may have migrated an edit already, and merged newer ones into it.
  link.update((contents, isBlind) =>
    isBlind
      ? contents
      : { ...contents, waiting: inTable(contents.waiting), refused: inTable(contents.refused) },
  )
}
