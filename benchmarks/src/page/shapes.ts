import { table as tableOf, type Table } from '@carafe/store/table'

export interface Row {
  label: string
}
export type Id = number | string

/** One way to hold rows in a state. Every library that has one state uses these same functions. */
export interface Shape<Rows = unknown> {
  idOf: (index: number) => Id
  build: (labels: string[]) => Rows
  get(rows: Rows, id: Id): Row
  set(rows: Rows, id: Id, row: Row): Rows
}

/** A shape whose rows have string ids, and so can come and go. */
export interface KeyedShape<Rows = unknown> extends Shape<Rows> {
  remove(rows: Rows, id: Id): Rows
}

export const stringId = (index: number): string => `row-${index}`
const entries = (labels: string[]): [Id, Row][] =>
  labels.map((label, index) => [stringId(index), { label }])

const array: Shape<Row[]> = {
  idOf: (index) => index,
  build: (labels) => labels.map((label) => ({ label })),
  get: (rows, id) => rows[id as number]!,
  set: (rows, id, row) => {
    const copy = rows.slice()
    copy[id as number] = row
    return copy
  },
}

const map: KeyedShape<Map<Id, Row>> = {
  idOf: stringId,
  build: (labels) => new Map(entries(labels)),
  get: (rows, id) => rows.get(id)!,
  set: (rows, id, row) => new Map(rows).set(id, row),
  remove: (rows, id) => {
    const copy = new Map(rows)
    copy.delete(id)
    return copy
  },
}

const object: KeyedShape<Record<Id, Row>> = {
  idOf: stringId,
  build: (labels) => Object.fromEntries(entries(labels)),
  get: (rows, id) => rows[id]!,
  set: (rows, id, row) => ({ ...rows, [id]: row }),
  remove: (rows, id) => {
    const copy = { ...rows }
    delete copy[id]
    return copy
  },
}

const table: KeyedShape<Table<Id, Row>> = {
  idOf: stringId,
  build: (labels) => tableOf(entries(labels)),
  get: (rows, id) => rows.get(id)!,
  set: (rows, id, row) => rows.with(id, row),
  remove: (rows, id) => rows.without(id),
}

export const keyedShapes: Record<'map' | 'object' | 'table', KeyedShape> = { map, object, table }
export type KeyedShapeName = keyof typeof keyedShapes

export const shapes: Record<'array' | KeyedShapeName, Shape> = { array, ...keyedShapes }
export type ShapeName = keyof typeof shapes
