import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram, start } from './programs.ts'

const HOW_TO_GET_WEBKIT =
  "WebKitGTK's MiniBrowser and Xvfb are needed. Install them (on Debian: apt-get install " +
  'webkit2gtk-driver xvfb), or set WEBKIT_PATH to the MiniBrowser.'

/** Distributions keep it off PATH, beside the library. */
const findMiniBrowser = () =>
  ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => join('/usr/lib', name))]
    .flatMap((folder) => ['4.1', '4.0'].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync)

/**
 * Starts WebKitGTK's browser on a profile and a page, with a display of its own. WebDriver is not
 * used: its sessions are private ones, whose IndexedDB is in memory and takes no Blobs.
 */
export const startWebKit = async (profile, url) => {
  const program = process.env.WEBKIT_PATH || findMiniBrowser()
  const xvfb = findProgram(undefined, ['Xvfb'])
  if (!program || !xvfb) throw Error(HOW_TO_GET_WEBKIT)

  const display = start(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-terminate'])
  const [number] = await Promise.race([once(display.child.stdout, 'data'), display.ended])

  const browser = start(program, ['--javascript-can-open-windows-automatically=true', url], {
    DISPLAY: `:${parseInt(number)}`,
    GDK_BACKEND: 'x11',
    GIO_USE_PROXY_RESOLVER: 'dummy',
    NO_AT_BRIDGE: '1',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    // It would empty the back-forward cache when the machine is short of memory.
    WEBKIT_DISABLE_MEMORY_PRESSURE_MONITOR: '1',
    XDG_CACHE_HOME: join(profile, 'cache'),
    XDG_CONFIG_HOME: join(profile, 'config'),
    XDG_DATA_HOME: join(profile, 'data'),
  })

  const kill = async () => {
    await browser.kill()
    display.child.kill()
    await display.ended.catch(() => {})
  }
  return { ...browser, kill }
}
