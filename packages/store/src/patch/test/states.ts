import fc from 'fast-check'
import { table } from '../../table/index.ts'
import { isTable } from '../../values/table.ts'

const key = fc.constantFrom('a', 'b', 'c', 'd', 'e', '__proto__', 'constructor')
const rowKey = fc.oneof(key, fc.nat(3))

/** States of every kind of container, from so few keys and values that two often have parts in common. */
export const { state } = fc.letrec((tie) => ({
  state: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    fc.constantFrom(0, 1, NaN, null, 'x'),
    fc.nat(1).map((time) => new Date(time)),
    fc.array(fc.nat(2), { maxLength: 2 }).map((items) => new Set(items)),
    fc.array(tie('state'), { maxLength: 2 }),
    fc.array(fc.tuple(key, tie('state')), { maxLength: 2 }).map((entries) => new Map(entries)),
    { weight: 3, arbitrary: fc.array(fc.tuple(key, tie('state'))).map(Object.fromEntries) },
    { weight: 3, arbitrary: fc.array(fc.tuple(rowKey, tie('state'))).map((rows) => table(rows)) },
  ),
}))

/** The model of equality: two states are equal if these texts are. */
export const spell = (value) => {
  const list = (items) => [...items].map(spell).join()
  if (isTable(value)) return `table(${list(value)})`
  if (Array.isArray(value)) return `[${list(value)}]`
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name}(${list(value)})`
  if (value instanceof Date) return `Date(${+value})`
  if (typeof value !== 'object' || !value) return `${typeof value} ${value}`
  return `{${Object.entries(value).map(spell).sort()}}`
}

/** An equal state that shares nothing with this one. */
export const copyOf = (value) => {
  if (isTable(value)) return table(copyOf([...value]))
  if (Array.isArray(value)) return value.map(copyOf)
  if (value instanceof Map || value instanceof Set) return new value.constructor(copyOf([...value]))
  if (value instanceof Date) return new Date(value)
  if (typeof value !== 'object' || !value) return value
  return Object.fromEntries(copyOf(Object.entries(value)))
}

const edit = fc.tuple(fc.constantFrom('set', 'remove', 'move', 'move'), fc.nat(15), fc.nat(15))

/** Turns a table into a later version of it. */
export const edits = fc.array(edit, { maxLength: 8 }).map(
  (list) => (first) =>
    list.reduce((rows, [kind, id, n]) => {
      if (kind === 'set') return rows.with(id, { ...rows.get(id), n })
      return kind === 'move' ? rows.move(id, n) : rows.without(id)
    }, first),
)

export const rowsUpTo = (size) => table(Array.from({ length: size }, (_, id) => [id, { id, n: 0 }]))

export const nested = (depth, value) =>
  Array.from({ length: depth }).reduce((inner) => ({ inner }), value)
