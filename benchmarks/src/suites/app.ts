import type { Suite } from '../method/suite.ts'
import { compat } from './common.ts'

const [table, object] = [{ shape: 'table' }, { shape: 'object' }]

export const app: Suite = {
  id: 'app',
  title: 'An app: 300 React components over 5,000 rows by id',
  about: `The tree is six deep, and half of its components are connected: 140 to a row, and 10 to another field. Of ten updates, four edit a row that is shown, one edits a row that is not, one inserts a row, one removes a row, and three change no row. The two Redux Toolkit stores have \`configureStore\`'s defaults, and differ in the slice of rows. All the others run the same plain reducer.`,
  scenario: 'app/scenario.ts',
  cases: ['update', 'p99', 'first', 'mount'],
  contestants: [
    {
      id: 'appTable',
      name: 'Carafe `at` on a table',
      setup: ['app/carafe.tsx', 'parts'],
      options: table,
      rivals: ['appZustand', 'appZustandMap', 'appReduxHooks'],
    },
    {
      id: 'appZustand',
      name: 'zustand on an object',
      setup: ['app/zustand.ts', 'selectors'],
      options: object,
    },
    {
      id: 'appZustandMap',
      name: 'zustand on a Map',
      setup: ['app/zustand.ts', 'selectors'],
      options: { shape: 'map' },
    },
    {
      id: 'appReduxHooks',
      name: 'react-redux `useSelector` on an object',
      setup: ['app/redux.tsx', 'selectors'],
      options: object,
    },
    {
      id: 'appCompatHooks',
      name: 'Carafe compat `useSelector` on an object',
      setup: ['app/redux.tsx', 'selectors'],
      options: object,
      alias: compat,
      rivals: ['appReduxHooks'],
    },
    {
      id: 'appReduxConnect',
      name: 'react-redux `connect` on an object',
      setup: ['app/redux.tsx', 'connected'],
      options: object,
    },
    {
      id: 'appCompatConnect',
      name: 'Carafe compat `connect` on an object',
      setup: ['app/redux.tsx', 'connected'],
      options: object,
      alias: compat,
      rivals: ['appReduxConnect'],
    },
    {
      id: 'appEntities',
      name: 'react-redux with the entity adapter',
      setup: ['app/toolkit.tsx', 'entities'],
      options: object,
    },
    {
      id: 'appReduxTable',
      name: 'Carafe `at` on a table in a Redux slice',
      setup: ['app/toolkit.tsx', 'tabled'],
      options: table,
      rivals: ['appEntities'],
    },
  ],
  comparisons: [
    { ours: 'appTable', peer: 'appZustand', of: 'update' },
    { ours: 'appCompatHooks', peer: 'appReduxHooks', of: 'update' },
    { ours: 'appReduxTable', peer: 'appEntities', of: 'update', atLeast: 20 },
  ],
  noise: { id: 'appTable', update: 'update', mount: 'mount' },
  rounds: { everything: 3, compared: 9 },
}
