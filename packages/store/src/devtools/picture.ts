import { isMap, isSet } from '../values/built-ins.ts'
import { isFunction, isPlainObject } from '../values/kinds.ts'
import { isTable, type Key, type Table } from '../values/table.ts'
import { pathToProperty } from './path.ts'

/*
 * The monitor gets a picture of a state: a tree that the extension's serializer cannot trip over, and
 * from which an import can make the state again. Exported files hold it, so it is a stored format.
 *
 * - A table is an object of its rows, with its ids in order under `@@table`. The monitor can show a
 *   diff of objects, and none of Maps.
 * - The way back into a cycle is `{ '@@ref': path }`.
 * - A key of the user's that could be taken for one of these gets another `@` in front.
 */
const IDS = '@@table'
const REF = '@@ref'
const RESERVED = /^@*(@@table|@@ref|__proto__)$/

type Fields = Record<string, unknown>

const escape = (key: string): string => (RESERVED.test(key) ? '@' + key : key)

const unescape = (key: string): string =>
  key[0] === '@' && RESERVED.test(key) ? key.slice(1) : key

/** A row's name in the picture. Quotes keep `"1"` apart from `1`, and from all reserved names. */
const labelOf = (id: Key): string =>
  typeof id === 'string' && (String(Number(id)) === id || /^["@_$]/.test(id))
    ? JSON.stringify(id)
    : String(id)

/** What the extension's serializer takes as it is. */
const isLeaf = (value: unknown): boolean =>
  typeof value !== 'object' || !value || [Date, RegExp, Error].some((kind) => value instanceof kind)

/** What an object's `toJSON` gives, or else the object. */
const jsonOf = (value: object): unknown => {
  const { toJSON } = value as Fields
  try {
    return isFunction(toJSON) ? toJSON.call(value) : value
  } catch {
    return value
  }
}

/** This entry carries none of the table's code, so an import builds on a table that has been shown. */
let emptyTable: Table<Key, unknown> | undefined

/** Makes the picture of a state. */
export const toPicture = (state: unknown): unknown => {
  /** Objects that are being drawn, or that are in a cycle. Drawing those again could take for ever. */
  const paths = new Map<unknown, string>()
  let references = 0

  const drawContents = (value: object, path: string): unknown => {
    const drawItem = (item: unknown, index: number): unknown => draw(item, `${path}[${index}]`)
    const picture: Fields = {}
    const add = (key: string, item: unknown): void =>
      void (picture[key] = draw(item, pathToProperty(path, key)))

    if (Array.isArray(value)) return Array.from(value, drawItem)
    if (isSet(value)) return new Set(Array.from(value, drawItem))
    if (isMap(value)) return new Map(Array.from(value, drawItem) as [unknown, unknown][])
    if (isTable(value)) {
      emptyTable ??= value.replaceAll([])
      picture[IDS] = value.ids.slice()
      value.forEach((row, id) => add(labelOf(id), row))
    } else {
      const json = jsonOf(value)
      if (json !== value) return draw(json, path)
      for (const key of Object.keys(value)) add(escape(key), (value as Fields)[key])
    }
    return picture
  }

  const draw = (value: unknown, path: string): unknown => {
    // The extension's serializer throws on a bigint.
    if (typeof value === 'bigint') return `${value}n`
    if (isLeaf(value)) return value
    if (paths.has(value)) {
      references++
      return { [REF]: paths.get(value) }
    }
    const earlierReferences = references
    paths.set(value, path)
    const picture = drawContents(value as object, path)
    if (references === earlierReferences) paths.delete(value)
    return picture
  }

  return draw(state, 'state')
}

/** Makes a state from its picture in an imported file. Throws if that needs a table and none is known. */
export const fromPicture = (whole: unknown): unknown => {
  const made = new Map<unknown, unknown>()
  /** A table exists only after its rows, so their references to it are filled in at the end. */
  const unfinished: (() => void)[] = []

  const make = (picture: unknown, path: string): unknown => {
    if (isLeaf(picture)) return picture
    // Files from before this format may hold real cycles.
    if (made.has(picture)) return made.get(picture)
    const begin = <A>(value: A): A => (made.set(path, value).set(picture, value), value)
    const makeItem = (item: unknown, index: number): unknown => make(item, `${path}[${index}]`)

    if (isSet(picture)) {
      const set = begin(new Set())
      Array.from(picture, makeItem).forEach((item) => set.add(item))
      return set
    }
    if (isMap(picture)) {
      const map = begin(new Map())
      for (const [key, item] of Array.from(picture, makeItem) as unknown[][]) map.set(key, item)
      return map
    }
    const fields = picture as Fields
    const makeField = (key: string): unknown => make(fields[key], pathToProperty(path, key))
    if (REF in fields) return made.get(fields[REF]) ?? fields
    if (IDS in fields) {
      if (!emptyTable) throw Error('it holds a table. Import it once the app has made one')
      const ids = fields[IDS] as Key[]
      return begin(emptyTable.replaceAll(ids.map((id) => [id, makeField(labelOf(id))] as const)))
    }
    const value = begin(Array.isArray(picture) ? [] : {})
    for (const key of Object.keys(fields)) {
      const fill = (): void =>
        void Object.defineProperty(value, unescape(key), {
          value: makeField(key),
          configurable: true,
          enumerable: true,
          writable: true,
        })
      fill()
      if (isPlainObject(fields[key]) && REF in fields[key]) unfinished.push(fill)
    }
    return value
  }

  const state = make(whole, 'state')
  for (const fill of unfinished) fill()
  return state
}
