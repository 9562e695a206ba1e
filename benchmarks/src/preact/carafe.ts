import { at } from '@carafe/store'
import { useState } from '@carafe/store-preact'
import { h } from 'preact'
import type { Setup } from '../page/app.ts'
import { carafeModel } from '../page/carafe.ts'
import { preactApp } from './layout.ts'

export const throughAt: Setup = (labels, shape) => {
  const { store, rows, throughAt } = carafeModel(labels, shape)
  return preactApp({
    ...throughAt,
    Header: () => h('h1', null, useState(at(store, 'tick'))),
    Row: ({ id }) => h('p', null, useState(at(rows, id))?.label),
  })
}
