import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser } from 'playwright-core'

export const HOW_TO_GET_CHROMIUM =
  'No Chromium was found. Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH.'

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
)

export const chromiumPath: string | undefined = (
  process.env.CHROMIUM_PATH ? [process.env.CHROMIUM_PATH] : onPath
).find(existsSync)

/** Starts a headless Chromium that makes no requests of its own. */
export const launchChromium = (args: string[] = []): Promise<Browser> => {
  if (!chromiumPath) throw new Error(HOW_TO_GET_CHROMIUM)
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
      ...args,
    ],
  })
}
