import type { Contestant, Suite } from '../method/suite.ts'
import type { ShapeName } from '../page/shapes.ts'
import { compat, mountedRows } from './common.ts'

const on = (
  shape: ShapeName,
  file: string,
  name: string,
): Pick<Contestant, 'setup' | 'options'> => ({
  setup: [`react/${file}.tsx`, name],
  options: { shape },
})

export const array: Suite = {
  id: 'array',
  title: 'React, 10,000 mounted rows in an array',
  about: `Redux has a plain reducer and no middleware. zustand and TanStack Store have one store and a selector per row. jotai and Preact Signals have an atom or a signal per row.`,
  ...mountedRows,
  contestants: [
    { id: 'jotai', name: 'jotai', ...on('array', 'jotai', 'atoms') },
    { id: 'signals', name: 'Preact Signals', ...on('array', 'signals', 'signals') },
    {
      id: 'at',
      name: 'Carafe `at`',
      ...on('array', 'carafe', 'throughAt'),
      rivals: ['jotai', 'signals', 'zustand'],
    },
    {
      id: 'atRoot',
      name: 'Carafe `at`, root write',
      ...on('array', 'carafe', 'onRoot'),
      rounds: 5,
    },
    { id: 'zustand', name: 'zustand', ...on('array', 'zustand', 'selectors') },
    {
      id: 'useSelector',
      name: 'Carafe `useSelector`',
      ...on('array', 'carafe', 'selectors'),
      rivals: ['zustand', 'tanstack', 'reduxHooks'],
    },
    { id: 'tanstack', name: 'TanStack Store', ...on('array', 'tanstack', 'selectors') },
    {
      id: 'reduxHooks',
      name: 'react-redux `useSelector`',
      ...on('array', 'redux', 'selectors'),
      rounds: 5,
    },
    {
      id: 'compatHooks',
      name: 'Carafe compat `useSelector`',
      ...on('array', 'redux', 'selectors'),
      alias: compat,
      rivals: ['reduxHooks'],
      rounds: 5,
    },
    {
      id: 'connect',
      name: 'Carafe `connect`',
      ...on('array', 'carafe', 'connected'),
      rivals: ['reduxConnect'],
    },
    { id: 'reduxConnect', name: 'react-redux `connect`', ...on('array', 'redux', 'connected') },
    {
      id: 'compatConnect',
      name: 'Carafe compat `connect`',
      ...on('array', 'redux', 'connected'),
      alias: compat,
      rivals: ['reduxConnect'],
    },
  ],
  comparisons: [
    { ours: 'at', peer: 'zustand', of: 'update', atLeast: 8 },
    { ours: 'atRoot', peer: 'zustand', of: 'update', atLeast: 6 },
    { ours: 'useSelector', peer: 'zustand', of: 'update', atLeast: 1 },
    { ours: 'useSelector', peer: 'reduxHooks', of: 'update', atLeast: 1.5 },
    { ours: 'useSelector', peer: 'zustand', of: 'mount', atLeast: 0.87 },
    { ours: 'connect', peer: 'reduxConnect', of: 'update', atLeast: 5 },
    { ours: 'connect', peer: 'reduxConnect', of: 'mount', atLeast: 2 },
    { ours: 'compatConnect', peer: 'reduxConnect', of: 'update', atLeast: 3.5 },
    { ours: 'compatHooks', peer: 'reduxHooks', of: 'update', atLeast: 2 },
    { ours: 'compatHooks', peer: 'reduxHooks', of: 'mount', atLeast: 1 },
  ],
  noise: { id: 'at', update: 'update', mount: 'mount' },
}

export const keyed: Suite = {
  id: 'keyed',
  title: 'React, 10,000 mounted rows by id',
  about: `The ids are strings. zustand has a selector per row, and nanostores a Map with an atom per row. The root write is \`with\` on the table, in a reducer of the whole state.`,
  ...mountedRows,
  contestants: [
    { id: 'atomsById', name: 'nanostores, an atom per row', ...on('map', 'nanostores', 'atoms') },
    {
      id: 'table',
      name: 'Carafe `at` on a table',
      ...on('table', 'carafe', 'throughAt'),
      rivals: ['atomsById', 'zustandObject', 'zustandMap'],
    },
    {
      id: 'tableRoot',
      name: 'Carafe `at` on a table, root write',
      ...on('table', 'carafe', 'onRoot'),
      rounds: 5,
    },
    {
      id: 'zustandObject',
      name: 'zustand on an object',
      ...on('object', 'zustand', 'selectors'),
      rounds: 5,
    },
    { id: 'zustandMap', name: 'zustand on a Map', ...on('map', 'zustand', 'selectors') },
  ],
  comparisons: [
    { ours: 'table', peer: 'zustandObject', of: 'update', atLeast: 50 },
    { ours: 'table', peer: 'atomsById', of: 'update', atLeast: 0.9 },
    { ours: 'table', peer: 'atomsById', of: 'mount', atLeast: 0.9 },
    { ours: 'table', peer: 'atomsById', of: 'all', atLeast: 0.8 },
    { ours: 'tableRoot', peer: 'table', of: 'update', atLeast: 1 / 1.5 },
  ],
  noise: { id: 'table', update: 'update', mount: 'mount' },
}
