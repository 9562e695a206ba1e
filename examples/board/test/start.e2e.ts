import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'

test('npm start builds the page, and serves it with its API on loopback', async () => {
  const env = { ...process.env, NODE_ENV: undefined, PORT: '0' }
  // A group of its own, so that npm and Vite end together.
  const npm = spawn('npm', ['start'], { cwd: new URL('..', import.meta.url), env, detached: true })
  onTestFinished(async () => {
    if (npm.exitCode === null) await Promise.all([once(npm, 'exit'), process.kill(-npm.pid)])
  })
  let address
  for await (const line of createInterface(npm.stdout)) {
    if ((address = /Board: (\S+)/.exec(line)?.[1])) break
  }

  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await (await fetch(address)).text()).toContain('/assets/index-')
  const events = await fetch(`${address}api/events`)
  expect(events.headers.get('content-type')).toBe('text/event-stream')
  await events.body.cancel()
})
