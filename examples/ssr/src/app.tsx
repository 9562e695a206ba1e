import { at, type Store } from '@carafe/store'
import { createStoreContext, Provider, useStore } from '@carafe/store-react'
import { Concurrent, useSelector } from '@carafe/store-react/concurrent'
import { Suspense, use, useTransition, type ReactNode } from 'react'
import type { Cellar } from './cellar.ts'
import { TABS, toggleTheme, type State } from './state.ts'

const context = createStoreContext<State>('page')

const usePageState = <A,>(selector: (state: State) => A): A =>
  useSelector(selector, useStore(context))

// It takes children, so that a new theme does not disturb a section that is still streaming.
const Document = ({ children }: { children: ReactNode }) => {
  const theme = usePageState((state) => state.theme)
  return (
    <html lang="en" data-theme={theme}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Server rendering · Carafe</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/page.css" />
      </head>
      <body>{children}</body>
    </html>
  )
}

const Header = () => {
  const store = useStore(context)
  const visitor = usePageState((state) => state.visitor)
  const isDark = usePageState((state) => state.theme === 'dark')
  return (
    <header>
      <h1>Welcome, {visitor}</h1>
      <button aria-pressed={isDark} onClick={at(store, 'theme').apply(toggleTheme)}>
        Dark theme
      </button>
    </header>
  )
}

const Tabs = () => {
  const store = useStore(context)
  const current = usePageState((state) => state.tab)
  const [isPending, startTransition] = useTransition()
  return (
    <nav aria-label="Kind of wine">
      {TABS.map((tab) => (
        <button
          key={tab}
          aria-pressed={tab === current}
          onClick={() => startTransition(at(store, 'tab').apply(() => tab))}
        >
          {tab}
        </button>
      ))}
      <span role="status">{isPending && 'Fetching…'}</span>
    </nav>
  )
}

const Shelf = ({ cellar }: { cellar: Cellar }) => {
  const tab = usePageState((state) => state.tab)
  const visitor = usePageState((state) => state.visitor)
  const wines = use(cellar(tab))
  if (wines === 'failed') return <p role="alert">The wines did not load. Reload to try again.</p>
  return (
    <section>
      <h2>
        Our {tab} wines for {visitor}
      </h2>
      <ul>
        {wines.map(({ name, region }) => (
          <li key={name}>
            {name} <small>{region}</small>
          </li>
        ))}
      </ul>
    </section>
  )
}

/** The whole document, the same on the server and in the browser. */
export const App = ({ store, cellar }: { store: Store<State>; cellar: Cellar }): ReactNode => (
  <Provider store={store} context={context}>
    <Concurrent store={store}>
      <Document>
        <Header />
        <main>
          <Tabs />
          <Suspense fallback={<p>Opening the cellar…</p>}>
            <Shelf cellar={cellar} />
          </Suspense>
        </main>
      </Document>
    </Concurrent>
  </Provider>
)
