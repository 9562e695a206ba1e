import { h } from 'preact'
import { useState } from 'preact/hooks'
import type { Setup } from '../page/app.ts'
import { localState } from '../page/local-state.ts'
import { preactApp } from './layout.ts'

export const local: Setup = (labels, shape) => {
  const { writes, useTick, useLabel } = localState(labels, shape, useState)
  return preactApp({
    ...writes,
    Header: () => h('h1', null, useTick()),
    Row: ({ id }) => h('p', null, useLabel(id)),
  })
}
