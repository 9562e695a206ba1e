import type { Tab } from './state.ts'

export interface Wine {
  name: string
  region: string
}

/** Fetches the wines of a tab: on the server from its data, in the browser from the server. */
export type LoadWines = (tab: Tab) => Promise<Wine[]>

/** Gives the same promise for a tab each time, as React's `use` needs. */
export type Cellar = (tab: Tab) => Promise<Wine[] | 'failed'>

/** Makes the cellar of one request, or of one page in the browser. */
export const createCellar = (load: LoadWines): Cellar => {
  const shelves = new Map<Tab, ReturnType<Cellar>>()
  return (tab) => {
    const shelf = shelves.get(tab) ?? load(tab).catch(() => 'failed' as const)
    shelves.set(tab, shelf)
    return shelf
  }
}
