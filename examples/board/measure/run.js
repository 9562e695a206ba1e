// `npm run measure` prints what the board costs at 10,000 and 100,000 cards, and on the server.
// Arguments choose among those jobs, as in `npm run measure -- 50000 server`.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview, runnerImport } from 'vite'
import { measurePage } from './page.js'
import { measureServer } from './server.js'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const load = async (relative) => (await runnerImport(pathOf(relative))).module

const jobs = process.argv.length > 2 ? process.argv.slice(2) : ['10000', '100000', 'server']
const folder = mkdtempSync(join(tmpdir(), 'carafe-board-'))
const config = { root: pathOf('..'), logLevel: 'error', build: { outDir: join(folder, 'dist') } }
await build(config)
const browser = await (await load('../../../test/support/chromium.ts')).launchChromium()

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}. Times in ms.`)
  for (const size of jobs.filter(Number)) {
    Object.assign(process.env, { CARDS: size, BOARD_FILE: join(folder, `${size}.sqlite`) })
    const server = await preview({ ...config, preview: { port: 0 } })
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    console.log(`\n${Number(size).toLocaleString('en')} cards`)
    try {
      console.table(await measurePage(page, server.resolvedUrls.local[0]))
    } finally {
      await page.close()
      await server.close()
    }
  }
  if (jobs.includes('server')) {
    const parts = { ...(await load('../server/database.ts')), ...(await load('../server/seed.ts')) }
    console.log('\nOne edit on the server, with its answer')
    console.table(measureServer(parts, join(folder, 'edits.sqlite')))
  }
} finally {
  await browser.close()
  rmSync(folder, { recursive: true, force: true })
}
