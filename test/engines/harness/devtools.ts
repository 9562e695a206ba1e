import { readFile } from 'node:fs/promises'
import { join } from 'node:path'

/** The address at which the Chromium on that profile takes DevTools' commands. */
export const devToolsOf = async (profile) => {
  const [port] = (await readFile(join(profile, 'DevToolsActivePort'), 'utf8')).split('\n')
  return `http://127.0.0.1:${port}`
}

/** Closes the tab whose address ends so, as its user would. `window.close()` skips `pagehide` there. */
export const closeInChromium = async (profile, ending) => {
  const devTools = await devToolsOf(profile)
  const targets = await (await fetch(`${devTools}/json/list`)).json()
  const target = targets.find(({ url }) => url.endsWith(ending))
  if (target) await (await fetch(`${devTools}/json/close/${target.id}`)).text()
}
