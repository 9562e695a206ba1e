import type { AddressInfo } from 'node:net'
import { createSite } from './site.ts'
import { loadWines } from './wines.ts'

const site = createSite(loadWines).listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Page: http://127.0.0.1:${(site.address() as AddressInfo).port}/?name=Ada`)
})
