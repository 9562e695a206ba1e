import react from '@vitejs/plugin-react'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'

// A full path, because a package in node_modules may not be able to see Carafe by its name.
const compat = fileURLToPath(import.meta.resolve('@carafe/store-react/compat'))

export default defineConfig({
  plugins: [react()],
  // The first step of the migration. RTK Query's hooks go through it too.
  resolve: { alias: { 'react-redux': compat } },
  server: { host: '127.0.0.1' },
  clearScreen: false,
})
