import { build } from 'esbuild'
import { readFile, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { blocksOf, readPage } from '../docs/markdown.ts'
import { describeInChromium } from '../support/browser.ts'
import { entries, packages } from './packages.ts'
import { installed, projectWith } from './project.ts'
import { surface } from './surface.ts'

/** Serves a page, and the project's files exactly as they are. */
const serve = async (project, html) => {
  const server = createServer(async ({ url }, response) => {
    const isPage = url === '/' || url === '/favicon.ico'
    const body = isPage ? html : await readFile(join(project, url)).catch(() => undefined)
    const type = isPage ? 'text/html' : 'text/javascript'
    response.writeHead(body ? 200 : 404, { 'content-type': type, connection: 'close' }).end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}/`
}

/** React is published as CommonJS alone, so a page gets it converted, as from a CDN. */
const writeReact = async (project) => {
  const react = installed('react')
  const names = Object.keys(createRequire(import.meta.url)(react))
  const { outputFiles } = await build({
    stdin: { contents: `export { default, ${names} } from '${react}'`, resolveDir: project },
    bundle: true,
    format: 'esm',
    write: false,
  })
  await writeFile(join(project, 'react.js'), outputFiles[0].text)
}

// No entry needs fp-ts or Redux at run time, so the map has neither.
const imports = {
  ...Object.fromEntries(
    entries.map(({ specifier, owner, esm }) => [
      specifier,
      posix.join('/node_modules', owner, esm),
    ]),
  ),
  react: '/react.js',
  preact: '/node_modules/preact/dist/preact.mjs',
  'preact/hooks': '/node_modules/preact/hooks/dist/hooks.mjs',
}

describeInChromium('a page with no bundler', (open) => {
  const openWith = async (script) => {
    const project = await projectWith([...packages.map(({ name }) => name), 'preact'])
    await writeReact(project)
    return open(
      await serve(
        project,
        `<script type="importmap">${JSON.stringify({ imports })}</script>
         <script type="module">${script}</script><body>`,
      ),
    )
  }

  test.each(entries)('loads $specifier from a script tag', async ({ specifier }) => {
    const { page, errors } = await openWith(`
      import * as entry from '${specifier}'
      window.loaded = { names: Object.keys(entry), process: typeof process }`)

    expect(errors).toEqual([])
    expect(await page.evaluate('window.loaded')).toEqual({
      names: surface[specifier].values,
      process: 'undefined',
    })
  })

  test('runs the development checks of compat without `process`', async () => {
    const { page, errors } = await openWith(`
      import { create } from '@carafe/store'
      import { connect, Provider, useSelector } from '@carafe/store-preact/compat'
      import { h, render } from 'preact'
      const { read, subscribe, apply } = create(() => ({ count: 0 }))()
      const store = {
        getState: read,
        subscribe: (listener) => subscribe(listener)(),
        dispatch: ({ by }) => apply(({ count }) => ({ count: count + by }))(),
      }
      const Count = () => useSelector(({ count }) => count)
      const Button = connect()(({ dispatch }) =>
        h('button', { onClick: () => dispatch({ type: 'add', by: 2 }) }, h(Count)))
      render(h(Provider, { store }, h(Button)), document.body)`)

    await page.click('button')

    await expect.poll(() => page.textContent('button')).toBe('2')
    expect(errors).toEqual([])
  })

  test('runs the page in docs/install.md', async () => {
    const [{ code }] = blocksOf(readPage('docs/install.md'), 'html')
    const project = await projectWith(['@carafe/store', '@carafe/store-vanilla'])
    const { page, errors } = await open(await serve(project, code))

    await page.click('button')

    expect(await page.textContent('button')).toBe('Clicked 1 times')
    expect(errors).toEqual([])
  })
})
