import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Each supported major version, with the folder that it is installed under. */
export const FRAMEWORKS = [
  { name: 'React 19', layer: 'react', major: 19, root: path('../..') },
  { name: 'React 18', layer: 'react', major: 18, root: path('../previous-majors') },
  { name: 'Preact 11', layer: 'preact', major: 11, root: path('../..') },
  { name: 'Preact 10', layer: 'preact', major: 10, root: path('../previous-majors') },
]

/** The Reacts of the concurrent entry's tests. The first of all defers values in another way. */
export const REACTS = [
  ...FRAMEWORKS.filter(({ layer }) => layer === 'react'),
  { ...FRAMEWORKS[1], name: 'React 18.0.0', suffix: '-18.0' },
]

/** Resolves Carafe through each package's own export map, and frameworks from one folder. */
const installedUnder = ({ root, suffix = '' }) => ({
  name: 'installed-under',
  setup: ({ onResolve, resolve }) => {
    const from = (folderOf) => (request) =>
      request.pluginData
        ? undefined
        : resolve(request.path.replace(/^react(-dom)?/, '$&' + suffix), {
            kind: request.kind,
            resolveDir: folderOf(request.path),
            pluginData: true,
          })
    const packageOf = (name) => path('../../packages/' + name.split('/')[1])
    onResolve({ filter: /^@carafe\// }, from(packageOf))
    onResolve(
      { filter: /^p?react/ },
      from(() => root),
    )
  },
})

/** Bundles a fixture, as an app would, with the built packages and a development framework. */
export const bundle = async (entry, framework, platform = 'browser') => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    platform,
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [installedUnder(framework)],
    logLevel: 'error',
  })
  return outputFiles[0].text
}
