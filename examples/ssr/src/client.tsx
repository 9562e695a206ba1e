import { at, create } from '@carafe/store'
import { persist } from '@carafe/store/persist'
import { hydrateRoot } from 'react-dom/client'
import { App } from './app.tsx'
import { createCellar, type Wine } from './cellar.ts'
import { decodeTheme, type State } from './state.ts'

/** Set by the page, before this script runs. */
declare const serverState: State

const store = create(() => serverState)()

// This may change the store before hydration. Views still hydrate with the state it was created with.
persist(at(store, 'theme'), { key: 'carafe-ssr-theme', decode: decodeTheme })()

const cellar = createCellar(async (tab) => {
  const response = await fetch(`/wines?tab=${tab}`)
  if (!response.ok) throw Error(`The server answered ${response.status}`)
  return (await response.json()) as Wine[]
})

hydrateRoot(document, <App store={store} cellar={cellar} />)
