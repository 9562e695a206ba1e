import { existsSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { Suspense } from 'react'
import { freshCatalog } from '../database'
import { Prices } from '../prices/prices'
import { WithCatalog } from '../with-catalog'

export const dynamic = 'force-dynamic'

/** Is streamed once the test has written the file. */
async function Late() {
  while (!existsSync('go.txt')) await setTimeout(20)
  return <Prices />
}

export default async function Page() {
  return (
    <WithCatalog catalog={await freshCatalog()}>
      <Suspense fallback="Waiting">
        <Late />
      </Suspense>
    </WithCatalog>
  )
}
