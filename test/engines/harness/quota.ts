import { mkdir, readdir, rm, truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { devToolsOf } from './devtools.ts'

const ROOM = 20e6

const WAYS = {
  Chromium: async (profile, { origin }) => {
    const devTools = await chromium.connectOverCDP(await devToolsOf(profile))
    onTestFinished(() => devTools.close())
    const [context] = devTools.contexts()
    const session = await context.newCDPSession(context.pages()[0])
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: ROOM })
  },

  // Its profile has a small quota from the start.
  Firefox: () => {},

  // Its quota of 1,000 MiB cannot be set. It counts the sizes of files, so a sparse one takes the most.
  WebKit: async (profile, { port }) => {
    const data = join(profile, 'data')
    const home = (await readdir(data)).find((name) => name.startsWith('webkitgtk'))
    const folder = `${data}/${home}/MiniBrowser/databases/indexeddb/v1/http_127.0.0.1_${port}/sparse`
    const file = join(folder, 'IndexedDB.sqlite3')
    await mkdir(folder, { recursive: true })
    await writeFile(file, '')
    await truncate(file, 1000 * 2 ** 20 - ROOM)
    return () => rm(file)
  },
}

/**
 * Leaves an origin that has stored nothing yet so little room that a test can fill it. Gives the
 * function that removes what was put on disk for that.
 */
export const shrinkQuota = async ({ name, profile }, url) =>
  (await WAYS[name](profile, new URL(url))) ?? (() => {})
