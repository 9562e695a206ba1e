// Values as JSON, for what a leaving page puts in localStorage. All that JSON lacks is `[kind, content]`.

import { table } from '../../table/table.ts'
import { isPlainObject } from '../../values/kinds.ts'
import { isTable } from '../../values/table.ts'
import { classOf } from './pack.ts'

/** The built-in classes that are made anew from one value. */
const CLASS = /^(Date|Map|Set|(Int|Uint|Float|Big)\w+Array)$/

/** Takes a value that can be stored. It throws for a Blob, a RegExp or a bare buffer. */
export const toJson = (value: unknown): unknown => {
  if (value === undefined) return []
  if (typeof value === 'bigint') return ['BigInt', String(value)]
  if (Object.is(value, -0)) return ['Number', '-0']
  if (typeof value === 'number') return isFinite(value) ? value : ['Number', String(value)]
  if (!value || typeof value !== 'object') return value
  if (Array.isArray(value)) return ['Array', Array.from(value, toJson)]
  if (isTable(value)) return ['Table', toJson([...value])]
  if (isPlainObject(value)) return ['Object', toJson(Object.entries(value))]
  const kind = classOf(value)
  if (!CLASS.test(kind)) throw TypeError(`A ${kind} has no text`)
  return [kind, toJson(kind === 'Date' ? +value : [...(value as Set<unknown>)])]
}

export const fromJson = (json: unknown): unknown => {
  if (!Array.isArray(json)) return json
  const [kind, packed] = json as [string | undefined, never]
  if (!kind) return undefined
  if (kind === 'Array') return (packed as unknown[]).map(fromJson)
  const content = fromJson(packed) as never
  if (kind === 'Number') return Number(content)
  if (kind === 'BigInt') return BigInt(content)
  if (kind === 'Table') return table(content)
  if (kind === 'Object') return Object.fromEntries(content)
  if (!CLASS.test(kind)) throw TypeError(`${kind} is no kind of value`)
  return new globalThis[kind as 'Set'](content)
}
