import { transformAsync } from '@babel/core'
import { transform } from 'esbuild'
import { writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { test } from 'vitest'
import { projectWith, run } from '../packaging/project.ts'
import { tool } from '../support/tools.ts'
import { bundle } from './bundle.ts'
import { expectAllToHold } from './results.ts'

const PACKAGES = ['@carafe/store', '@carafe/store-preact', 'preact', 'preact-render-to-string']

const WORKERD_CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    v8Flags = ["--expose-gc"],
    services = [
      (name = "suite", worker = (
        modules = [(name = "suite.js", esModule = embed "suite.js")],
        compatibilityDate = "2026-01-01",
      )),
      (name = "internet", network = (allow = [])),
    ],
  );`

const folderOf = async (name) => dirname((await tool(name)).resolve(`${name}/package.json`))
const programOf = async (name) => join(await folderOf(name), '../.bin', name)

const hermes = async () => {
  const platform = { linux: 'linux64', darwin: 'osx', win32: 'win64' }[process.platform]
  const program = join(await folderOf('hermes-engine-cli'), `${platform}-bin/hermes`)
  return [program, '-w', '-Xmicrotask-queue', '-Xhermes-internal-test-methods']
}

const jsc = async () => {
  const program = process.env.JSC_PATH ?? 'jsc'
  await run('.', [program, '-e', '0']).catch((cause) => {
    const cure = 'Install it (on Debian 12: apt-get install libjavascriptcoregtk-4.0-bin)'
    throw new Error(`No jsc could be run. ${cure}, or set JSC_PATH.`, { cause })
  })
  return [program]
}

/** Leaves the packages for the engine's own loader to find. */
const asModule = () => bundle('program.ts', { format: 'esm', packages: 'external' })

const forShell = async () =>
  bundle('shell.ts', { nodePaths: [dirname(await folderOf('abort-controller'))] })

const lower = async (code, preset, options) => {
  const presets = [[(await tool(preset)).resolve(preset), options]]
  return (
    await transformAsync(code, { presets, filename: 'suite.js', configFile: false, compact: true })
  ).code
}

const forReactNative = (profile) => async () =>
  lower(await forShell(), '@react-native/babel-preset', {
    unstable_transformProfile: profile,
    enableBabelRuntime: false,
    withDevTools: false,
  })

/** The minifier drops functions' names, and refuses any syntax that is newer than ES5. */
const asEs5 = async () => {
  const code = await lower(await bundle('program.ts'), '@babel/preset-env', { targets: 'ie 11' })
  return (await transform(code, { target: 'es5', minify: true })).code
}

const node = () => [process.execPath, '--expose-gc']

/** For each engine: how the suite is compiled, and the command that runs the file. */
const engines = {
  Node: [asModule, node],
  'Node, after compiling to ES5': [asEs5, node],
  Bun: [asModule, async () => [await programOf('bun'), '--no-install']],
  'Deno, with no permissions': [
    asModule,
    async () => [await programOf('deno'), 'run', '--no-prompt', '--v8-flags=--expose-gc'],
  ],
  workerd: [
    () => bundle('worker.ts', { format: 'esm' }),
    async () => [await programOf('workerd'), 'test'],
    'config.capnp',
  ],
  "Hermes, with React Native's profile for it": [forReactNative('hermes-stable'), hermes],
  "Hermes, with React Native's default profile": [forReactNative('default'), hermes],
  JavaScriptCore: [forShell, jsc],
}

test.each(Object.keys(engines))('the built packages conform on %s', async (name) => {
  const [compile, command, entry = 'suite.js'] = engines[name]
  const project = await projectWith(PACKAGES)
  await writeFile(join(project, 'package.json'), '{ "type": "module" }')
  await writeFile(join(project, 'config.capnp'), WORKERD_CONFIG)
  await writeFile(join(project, 'suite.js'), await compile())

  const quiet = { DENO_DIR: join(project, '.deno'), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const output = await run(project, [...(await command()), entry], quiet)

  const results = /^RESULTS (.*)/m.exec(output)
  if (!results) throw new Error(`The suite did not end. It printed:\n${output}`)
  expectAllToHold(results[1])
})
