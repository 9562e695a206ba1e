import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { LoadWines } from '../src/cellar.ts'
import { isTab } from '../src/state.ts'
import { sendPage } from './page.tsx'

const ASSETS = new Map([
  ['/client.js', 'text/javascript'],
  ['/page.css', 'text/css'],
  ['/icon.svg', 'image/svg+xml'],
])

const route = async (request: IncomingMessage, response: ServerResponse, load: LoadWines) => {
  const { pathname, searchParams } = new URL('http://localhost' + request.url)
  const tab = searchParams.get('tab')
  const type = ASSETS.get(pathname)

  if (pathname === '/') {
    sendPage(response, searchParams.get('name') || 'stranger', load)
  } else if (pathname === '/wines' && isTab(tab)) {
    const body = JSON.stringify(await load(tab))
    response.writeHead(200, { 'Content-Type': 'application/json' }).end(body)
  } else if (type) {
    // Built, this file is in dist/server.
    const body = await readFile(new URL('../client' + pathname, import.meta.url))
    response.writeHead(200, { 'Content-Type': type }).end(body)
  } else {
    response.writeHead(404).end('Not found')
  }
}

/** Makes the server of the page, its assets and its data. */
export const createSite = (load: LoadWines): Server =>
  createServer((request, response) => {
    route(request, response, load).catch((error: unknown) => {
      console.error(error)
      response.writeHead(500).end('The request failed')
    })
  })
