import { readFile } from 'node:fs/promises'
import type { Catalog } from './shop'

/** The price is the version, so a page shows which catalog it has. */
const catalogOf = (version: number): Catalog => ({
  version,
  products: [{ name: 'Tea', price: version }],
})

export const cachedCatalog = async () => catalogOf(1)

export const freshCatalog = async () => catalogOf(Number(await readFile('version.txt', 'utf8')))
