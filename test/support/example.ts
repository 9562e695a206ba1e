import { cp, mkdtemp, realpath, rm, symlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { reactCompiler } from './react-compiler.ts'

const repository = fileURLToPath(new URL('../..', import.meta.url))
const anyPort = { host: '127.0.0.1', port: 0 }

const folderOf = (example: string): string => join(repository, 'examples', example)
const temporaryFolder = async (): Promise<string> =>
  realpath(await mkdtemp(join(tmpdir(), 'carafe-')))
const remove = (folder: string): Promise<void> =>
  rm(folder, { recursive: true, force: true, maxRetries: 5 })

export interface BuiltExample {
  /** The files that React Compiler memoised: see `reactCompiler`. */
  compiled: string[]
  /** Starts a fresh preview server for the current test, and gives its address. */
  serve: () => Promise<string>
  /** Deletes the build. */
  remove: () => Promise<void>
}

/**
 * Builds `examples/NAME` with its own Vite configuration, into a temporary folder. Under Vitest the
 * bundle holds React's development build, so its warnings reach the page's console.
 */
export const buildExample = async (
  example: string,
  { compiler = false } = {},
): Promise<BuiltExample> => {
  const outDir = await temporaryFolder()
  const config = { root: folderOf(example), logLevel: 'error', build: { outDir } } as const
  const { plugin, compiled } = reactCompiler()
  await build({ ...config, plugins: compiler ? [plugin] : [] })
  return {
    compiled,
    serve: async () => {
      const server = await preview({ ...config, preview: anyPort })
      onTestFinished(() => server.close())
      return server.resolvedUrls!.local[0]!
    },
    remove: () => remove(outDir),
  }
}

/** Builds an example before the current suite and deletes it after. The result gives the build. */
export const buildForSuite = (example: string, options = {}): (() => BuiltExample) => {
  let built: BuiltExample
  beforeAll(async () => {
    built = await buildExample(example, options)
  })
  afterAll(() => built?.remove())
  return () => built
}

/** Copies `examples/NAME` to a temporary folder that the current test may edit. */
export const copyExample = async (example: string): Promise<string> => {
  const folder = await temporaryFolder()
  onTestFinished(() => remove(folder))
  const copy = join(folder, 'examples', example)
  const filter = (path: string): boolean => basename(path) !== 'node_modules'
  await cp(folderOf(example), copy, { recursive: true, filter })
  await cp(join(repository, 'tsconfig.base.json'), join(folder, 'tsconfig.base.json'))
  await symlink(join(folderOf(example), 'node_modules'), join(copy, 'node_modules'), 'junction')
  return copy
}

/** Starts Vite's development server on a copy for the current test, and gives its address. */
export const serveCopy = async (root: string, { compiler = false } = {}): Promise<string> => {
  const server = await createServer({
    root,
    logLevel: 'error',
    cacheDir: join(root, '.vite'),
    plugins: compiler ? [reactCompiler().plugin] : [],
    server: { ...anyPort, fs: { allow: [root, repository] } },
  })
  onTestFinished(() => server.close())
  await server.listen()
  return server.resolvedUrls!.local[0]!
}
