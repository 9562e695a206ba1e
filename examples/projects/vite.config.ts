import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

const { PORT } = process.env

export default defineConfig({
  // A client that is not in public/clients is a 404, and not the page again.
  appType: 'mpa',
  // Fast Refresh is for the React view alone. The Preact file names its own JSX source.
  plugins: [react({ include: /\/views\/react\.tsx$/ })],
  // Without PORT, Vite takes the first free port from 5173 on.
  server: { host: '127.0.0.1', ...(PORT && { port: Number(PORT), strictPort: true }) },
  clearScreen: false,
})
