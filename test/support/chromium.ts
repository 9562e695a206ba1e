import { chromium, type Browser } from 'playwright-core'
import { findProgram, start, type Program } from './programs.ts'

export const HOW_TO_GET_CHROMIUM =
  'No Chromium was found. Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH.'

const chromiumPath: string | undefined = findProgram(process.env.CHROMIUM_PATH, [
  'chromium',
  'chromium-browser',
  'google-chrome',
])

/** The same engine without the browser around it, which opens a profile in half the time. */
export const quickestChromiumPath: string | undefined =
  findProgram(process.env.CHROMIUM_PATH, ['chromium-headless-shell']) ?? chromiumPath

const NO_REQUESTS_OF_ITS_OWN = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

/** Parts of a window's toolbar that are web pages. Nobody sees them, and they cost seconds per window. */
const TOOLBAR_PAGES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI'

/** Chromium heeds only the last list of disabled features, so ours has to name Playwright's too. */
const DISABLED_BY_PLAYWRIGHT =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch'

/** Starts a headless Chromium that makes no requests of its own. */
export const launchChromium = (args: string[] = []): Promise<Browser> => {
  if (!quickestChromiumPath) throw new Error(HOW_TO_GET_CHROMIUM)
  return chromium.launch({
    executablePath: quickestChromiumPath,
    args: [
      '--disable-gpu',
      ...NO_REQUESTS_OF_ITS_OWN,
      `--disable-features=${DISABLED_BY_PLAYWRIGHT},${TOOLBAR_PAGES}`,
      ...args,
    ],
  })
}

/** Starts a headless Chromium on a profile and a page, with no driver. It looks up no host. */
export const startChromium = (profile: string, url: string): Program => {
  if (!chromiumPath) throw new Error(HOW_TO_GET_CHROMIUM)
  return start(chromiumPath, [
    ...NO_REQUESTS_OF_ITS_OWN,
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--no-proxy-server',
    '--headless',
    '--no-sandbox',
    '--disable-gpu',
    '--disable-dev-shm-usage',
    '--disable-breakpad',
    '--password-store=basic',
    // Otherwise a busy machine makes it end a closing page before its last events.
    '--disable-hang-monitor',
    '--disable-popup-blocking',
    '--disable-background-timer-throttling',
    '--disable-renderer-backgrounding',
    // Each tab has a process of its own, so that one can be frozen.
    '--renderer-process-limit=100',
    `--disable-features=ProcessPerSiteUpToMainFrameThreshold,${TOOLBAR_PAGES}`,
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
    url,
  ])
}
