import { JSDOM } from 'jsdom'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { describeInChromium } from '../support/browser.ts'
import { bundle, FRAMEWORKS } from './bundle.ts'

const fixture = (name) => new URL(`fixtures/${name}.ts`, import.meta.url)

/** The distinct texts and attributes of the readers inside an element. It also runs in the page. */
const shownIn = (element) => [
  ...new Set(
    [...element.querySelectorAll('[data-reader]')].flatMap((line) => [
      line.textContent,
      line.title,
    ]),
  ),
]

/**
 * Runs in the page. The script in a Preact stream moves a late section at the next frame, and loses
 * it if the parser has not reached its content by then, as on a busy machine.
 */
const holdFramesWhileParsing = () => {
  const request = window.requestAnimationFrame
  const held = []
  window.requestAnimationFrame = (callback) => held.push(callback)
  document.addEventListener('DOMContentLoaded', () => {
    window.requestAnimationFrame = request
    for (const callback of held) request(callback)
  })
}

describe.each(FRAMEWORKS)('$name', (framework) => {
  const readerCount = framework.layer === 'react' ? 11 : 10
  let server, address, client
  let warnings = ''

  beforeAll(async () => {
    client = await bundle(fixture(`${framework.layer}-client`), framework)
    const program = await bundle(fixture(`${framework.layer}-server`), framework, 'node')
    server = spawn(process.execPath, ['--input-type=commonjs'])
    server.stderr.on('data', (text) => (warnings += text))
    server.stdin.end(program)
    for await (address of createInterface(server.stdout)) break
  })
  afterAll(async () => {
    if (server?.kill()) await once(server, 'exit')
  })
  afterEach(() => expect(warnings).toBe(''))

  const get = (path) => fetch(address + path)
  const expectPage = (html, text) => {
    const page = JSDOM.fragment(html)
    expect(page.querySelectorAll('[data-reader]')).toHaveLength(2 * readerCount)
    expect(shownIn(page)).toEqual([text])
    expect(page.querySelector('footer').textContent).toBe('foreign')
  }

  describe('in a Node process with no DOM', () => {
    test.each(['string', 'stream'])(
      'a %s shows the current state and subscribes to nothing',
      async (way) => {
        expectPage(await (await get(`/${way}?user=a`)).text(), 'a light')
        expect(await (await get('/facts')).json()).toEqual({
          version: expect.stringMatching(`^${framework.major}\\.`),
          dom: false,
          subscriptions: 0,
        })
      },
    )

    test('interleaved requests show only their own data', async () => {
      const first = await get('/stream?hold&user=first')
      const second = await get('/stream?hold&user=second')
      await get('/release?user=second')
      expectPage(await second.text(), 'second light')
      await get('/release?user=first')
      expectPage(await first.text(), 'first light')
    })
  })

  describeInChromium('hydration', (open) => {
    describe.each(['string', 'stream'])('of a %s', (way) => {
      const load = async () => {
        const { page, errors } = await open()
        if (framework.layer === 'preact') await page.addInitScript(holdFramesWhileParsing)
        await page.goto(`${address}/${way}?user=a`)
        await page.locator('#root #late').waitFor()
        await page.addScriptTag({ content: client })
        await page.$$eval('[data-reader]', (lines) => lines.forEach((line) => (line.kept = true)))
        const expectShown = (selector, text) =>
          expect.poll(() => page.$eval(selector, shownIn)).toEqual([text])
        return {
          page,
          expectShown,
          run: async (...steps) => {
            for (const step of steps) await page.evaluate((name) => window.steps[name](), step)
          },
          expectHydrated: async (text) => {
            await expectShown('#root', text)
            expect(
              await page.$$eval('[data-reader]', (lines) => lines.map((line) => line.kept)),
              "the server's elements are still in place",
            ).toEqual(Array(2 * readerCount).fill(true))
            expect(errors).toEqual([])
          },
        }
      }

      test('an unchanged store hydrates, and the page then follows it', async () => {
        const { run, expectHydrated } = await load()
        await run('loadLateCode', 'hydrate', 'rename')
        await expectHydrated('b light')
      })

      test('a theme loaded from storage beforehand ends up in text and attributes', async () => {
        const { page, run, expectHydrated } = await load()
        await page.evaluate(() => localStorage.setItem('theme', '{"state":"dark","version":0}'))
        await run('persist', 'loadLateCode', 'hydrate')
        await expectHydrated('a dark')
      })

      test.each([
        ['before the shell hydrates', ['rename', 'hydrate']],
        ['after the shell has hydrated', ['hydrate', 'rename']],
      ])('a Suspense boundary hydrates late with a store that changed %s', async (_, steps) => {
        const { run, expectShown, expectHydrated } = await load()
        await run(...steps)
        await expectShown('#shell', 'b light')
        await expectShown('#late', 'a light')
        await run('loadLateCode')
        await expectHydrated('b light')
      })
    })
  })
})
