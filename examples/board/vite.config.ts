import { resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin, type PreviewServer, type ViteDevServer } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { createApi } from './server/api.ts'
import { openDatabase } from './server/database.ts'
import { seed } from './server/seed.ts'

const { PORT, CARDS = '10000', BOARD_FILE = `data/board-${CARDS}.sqlite` } = process.env
if (!/^\d{1,6}$/.test(CARDS)) throw Error(`CARDS must be from 0 to 999999, not "${CARDS}".`)

const mountApi = (server: ViteDevServer | PreviewServer): void => {
  const database = openDatabase(resolve(server.config.root, BOARD_FILE), () => seed(Number(CARDS)))
  server.httpServer?.once('close', database.close)
  server.middlewares.use('/api', createApi(database))
  server.printUrls = () => server.config.logger.info(`  Board: ${server.resolvedUrls?.local[0]}`)
}

/** Serves the API beside the page, so that one command starts both. */
const api: Plugin = { name: 'api', configureServer: mountApi, configurePreviewServer: mountApi }

/** A service worker, with a copy of the page's own files. The cards are Carafe's job. */
const offlinePage = VitePWA({
  manifest: false,
  injectRegister: 'inline',
  registerType: 'autoUpdate',
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg}', '**/*-latin-*.woff2'],
    skipWaiting: true,
    clientsClaim: true,
    // The copy of the HTML is for when the server fails, or takes over three seconds. Were it served
    // first, it would hide a new release, and any other app that later runs on this port.
    directoryIndex: null,
    navigateFallback: null,
    runtimeCaching: [
      {
        urlPattern: ({ request }) => request.mode === 'navigate',
        handler: 'NetworkOnly',
        options: {
          precacheFallback: { fallbackURL: 'index.html' },
          plugins: [
            {
              requestWillFetch: async ({ request }) =>
                new Request(request, { signal: AbortSignal.timeout(3000) }),
              fetchDidSucceed: async ({ response }) =>
                response.status < 500 ? response : Promise.reject(Error(response.statusText)),
            },
          ],
        },
      },
    ],
  },
})

// Loopback only. Without PORT, Vite takes the first free port from its default on.
const address = { host: '127.0.0.1', ...(PORT && { port: Number(PORT), strictPort: true }) }

export default defineConfig({
  plugins: [react({ include: /\/views\/react\// }), offlinePage, api],
  server: address,
  preview: address,
  clearScreen: false,
})
