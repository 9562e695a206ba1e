import type { Browser } from 'playwright-core'
import { open, playIn } from './browser.ts'
import { bundle } from './bundle.ts'
import type { Case } from './method/cases.ts'
import type { Contestant, Suite } from './method/suite.ts'

interface Frame {
  functionName: string
  url: string
  lineNumber: number
}

const SHOWN = 30

/** Names a function by its file, which esbuild leaves in a comment, and its first line. */
const describe = ({ functionName, url, lineNumber }: Frame, lines: string[]): string => {
  if (!url.endsWith('page.js')) return functionName || '(anonymous)'
  const file = lines.slice(0, lineNumber).findLast((line) => /^\/\/ \S+\.[cm]?[jt]sx?$/.test(line))
  const shortFile = file?.replace(/^\/\/ (.*node_modules\/|.*packages\/)?/, '')
  return `${functionName || '(anonymous)'}  ${shortFile}:  ${lines[lineNumber]!.trim().slice(0, 70)}`
}

/** The functions that take most time themselves in one case, summed over some fresh pages. */
export const profile = async (
  browser: Browser,
  suite: Suite,
  contestant: Contestant,
  of: Case,
  pages: number,
): Promise<string> => {
  const script = await bundle(suite, contestant)
  const lines = script.split('\n')
  const hits = new Map<string, number>()
  for (let done = 0; done < pages; done++) {
    const page = await open(browser, script)
    const session = await page.context().newCDPSession(page)
    await session.send('Profiler.enable')
    await session.send('Profiler.setSamplingInterval', { interval: 200 })
    session.on('Profiler.consoleProfileFinished', ({ profile }) => {
      for (const { callFrame, hitCount } of profile.nodes) {
        if (!hitCount) continue
        const name = describe(callFrame, lines)
        hits.set(name, (hits.get(name) ?? 0) + hitCount)
      }
    })
    await playIn(page, { cases: [of], profile: true })
    // Its answer comes after the profile, which was sent before.
    await session.send('Profiler.disable')
    await page.close()
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count, 0)
  if (!total) throw new Error(`${contestant.id} has no timed case named ${of}`)
  return [...hits]
    .sort(([, a], [, b]) => b - a)
    .slice(0, SHOWN)
    .map(([name, count]) => `${((100 * count) / total).toFixed(1).padStart(5)}%  ${name}`)
    .join('\n')
}
