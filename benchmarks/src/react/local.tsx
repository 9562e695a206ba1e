import { useState } from 'react'
import type { Setup } from '../page/app.ts'
import { localState } from '../page/local-state.ts'
import { reactApp } from './layout.tsx'

export const local: Setup = (labels) => {
  const { writes, useTick, useLabel } = localState(labels, useState)
  return reactApp({
    ...writes,
    Header: () => <h1>{useTick()}</h1>,
    Row: ({ id }) => <p>{useLabel(id)}</p>,
  })
}

/** The floor for any library that keeps the rows in one immutable array: it has to copy it. */
export const localWithCopy: Setup = (labels, shape) => {
  const app = local(labels, shape)
  let rows = shape.build(labels)
  return {
    ...app,
    setRow: (id, label) => {
      rows = shape.set(rows, id, { label })
      app.setRow(id, shape.get(rows, id).label)
    },
  }
}
