import { useState } from 'react'
import type { Setup } from '../page/app.ts'
import { localState } from '../page/local-state.ts'
import { reactApp } from './layout.tsx'

export const local: Setup = (labels, shape) => {
  const { writes, useTick, useLabel } = localState(labels, shape, useState)
  return reactApp({
    ...writes,
    Header: () => <h1>{useTick()}</h1>,
    Row: ({ id }) => <p>{useLabel(id)}</p>,
  })
}
