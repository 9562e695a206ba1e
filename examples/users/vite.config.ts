import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin, type PreviewServer, type ViteDevServer } from 'vite'
import { createApi } from './server/api.ts'

const mountApi = (server: ViteDevServer | PreviewServer): void => {
  server.middlewares.use('/api/users', createApi())
  server.printUrls = () => {
    const address = server.resolvedUrls?.local[0]
    server.config.logger.info(`  Page: ${address}\n  API:  ${address}api/users`)
  }
}

/** Serves the API beside the page, so that one command starts both. */
const api: Plugin = { name: 'api', configureServer: mountApi, configurePreviewServer: mountApi }

const { PORT } = process.env

export default defineConfig({
  // Fast Refresh is for the React view alone. The Preact files name their own JSX source.
  plugins: [react({ include: /\/views\/react\// }), api],
  // Without PORT, Vite takes the first free port from 5173 on.
  server: { host: '127.0.0.1', ...(PORT && { port: Number(PORT), strictPort: true }) },
  clearScreen: false,
})
