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

const stringId = (index: number): string => `row-${index}`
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

const map: Shape<Map<Id, Row>> = {
  idOf: stringId,
  build: (labels) => new Map(entries(labels)),
  get: (rows, id) => rows.get(id)!,
  set: (rows, id, row) => new Map(rows).set(id, row),
}

const object: Shape<Record<Id, Row>> = {
  idOf: stringId,
  build: (labels) => Object.fromEntries(entries(labels)),
  get: (rows, id) => rows[id]!,
  set: (rows, id, row) => ({ ...rows, [id]: row }),
}

export const shapes: Record<'array' | 'map' | 'object', Shape> = { array, map, object }
export type ShapeName = keyof typeof shapes
