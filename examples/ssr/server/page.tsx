import { create } from '@carafe/store'
import { uneval } from 'devalue'
import type { ServerResponse } from 'node:http'
import { renderToPipeableStream } from 'react-dom/server'
import { App } from '../src/app.tsx'
import { createCellar, type LoadWines } from '../src/cellar.ts'
import { initialState } from '../src/state.ts'

/** Streams the page of one request, from a store that no other request sees. */
export const sendPage = (response: ServerResponse, visitor: string, load: LoadWines): void => {
  const store = create(() => initialState(visitor))()
  const { pipe } = renderToPipeableStream(<App store={store} cellar={createCellar(load)} />, {
    // Unlike JSON.stringify, uneval escapes "<", so no text in the state can end the script.
    bootstrapScriptContent: `window.serverState = ${uneval(store.read())}`,
    bootstrapModules: ['/client.js'],
    onShellReady: () => pipe(response.setHeader('Content-Type', 'text/html; charset=utf-8')),
    onShellError: () => response.writeHead(500).end('The page could not be rendered'),
  })
}
