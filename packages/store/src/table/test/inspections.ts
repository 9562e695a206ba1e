import { create } from '../../index.ts'
import { table } from '../index.ts'

export const storeOf = (state) => create(() => state)()
export const rowsOf = (count, rowOf) =>
  table(Array.from({ length: count }, (_, id) => [id, rowOf(id)]))
export const inspections = (count = 1000) =>
  storeOf(rowsOf(count, (id) => ({ site: id % 100, score: id })))
export const sites = () => storeOf(rowsOf(100, (id) => ({ name: `Site ${id}` })))
export const siteOf = ({ site }) => site
