import { defineConfig } from 'vite'

export default defineConfig({
  // Makes `vite build` build both environments.
  builder: {},
  // "use client" matters only to bundlers of Server Components.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
  environments: {
    client: {
      build: {
        outDir: 'dist/client',
        rolldownOptions: { input: 'src/client.tsx', output: { entryFileNames: '[name].js' } },
      },
    },
    ssr: {
      resolve: { noExternal: true },
      build: {
        outDir: 'dist/server',
        copyPublicDir: false,
        rolldownOptions: {
          input: ['server/main.ts', 'server/site.ts'],
          output: { entryFileNames: '[name].js', chunkFileNames: '[name].js' },
        },
      },
    },
  },
})
