import { expect, onTestFinished, test } from 'vitest'
import { launch } from '../support/process.ts'
import { clientOf, temporaryFile } from '../support/server.ts'

test('npm start builds the page, seeds a file, and serves both on loopback', async () => {
  const env = { BOARD_FILE: temporaryFile(), CARDS: undefined }
  const { address, kill } = await launch('npm', ['start'], env)
  onTestFinished(kill)

  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await (await fetch(address)).text()).toContain('/assets/index-')
  expect(await (await fetch(`${address}sw.js`)).text()).toContain('index.html')
  expect((await clientOf(`${address}api/`).cards()).size).toBe(10_000)
})
