import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin, type PreviewServer, type ViteDevServer } from 'vite'
import { createApi } from './server/api.ts'

const mountApi = (server: ViteDevServer | PreviewServer): void => {
  server.middlewares.use('/api', createApi())
  server.printUrls = () => server.config.logger.info(`  Board: ${server.resolvedUrls?.local[0]}`)
}

/** Serves the API beside the page, so that one command starts both. */
const api: Plugin = { name: 'api', configureServer: mountApi, configurePreviewServer: mountApi }

// Loopback only. Without PORT, Vite takes the first free port from its default on.
const port = process.env.PORT
const address = { host: '127.0.0.1', ...(port && { port: Number(port), strictPort: true }) }

export default defineConfig({
  plugins: [react({ include: /\/views\/react\// }), api],
  server: address,
  preview: address,
  clearScreen: false,
})
