import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { describeInChromium } from '../../../test/support/browser.ts'
import { expectNamesEverywhere, SEEDED, viewOf } from './page.ts'

/** Runs `npm start` on a free port, and gives the address that it prints. */
const npmStart = async () => {
  const child = spawn('npm', ['start'], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, NODE_ENV: undefined, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
    // A group of its own, so that npm and Vite end together.
    detached: true,
  })
  onTestFinished(async () => {
    if (child.exitCode !== null) return
    process.kill(-child.pid)
    await once(child, 'exit')
  })
  for await (const line of createInterface(child.stdout)) {
    const [, address] = /Page: (\S+)/.exec(line) ?? []
    if (address) return address
  }
  throw new Error('npm start ended without printing an address')
}

/** Runs in the page, in the place of the Redux DevTools extension, and records what it is sent. */
const recordDevTools = () => {
  window.entries = []
  window.__REDUX_DEVTOOLS_EXTENSION__ = {
    connect: ({ name }) => ({
      init: () => window.entries.push(name),
      send: (action) => window.entries.push(`${name}: ${action.type}`),
      subscribe: () => () => {},
    }),
  }
}

describeInChromium('npm start', (open) => {
  test('serves the page and the API, with DevTools attached', async () => {
    const address = await npmStart()
    expect(new URL(address).port).not.toBe('5173')
    const { page, errors } = await open()
    await page.addInitScript(recordDevTools)
    await page.goto(address)
    await expectNamesEverywhere(page, SEEDED)
    await viewOf(page, 'Preact').add('Ada', 'King')
    await expectNamesEverywhere(page, [...SEEDED, 'Ada King'])

    expect(await page.evaluate('entries')).toEqual(
      expect.arrayContaining(['Users', 'Settings', 'Users: fetchUsers', 'Users: addUser']),
    )
    expect(errors).toEqual([])
  })
})
