import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { pipeline } from 'node:stream'
import { onTestFinished } from 'vitest'

/** Stands between the browser and a server, so that a test can cut the line or change the server. */
export const relayTo = async (address) => {
  const sockets = new Set()
  const relay = createServer((socket) => {
    if (!address) return socket.destroy()
    sockets.add(socket)
    pipeline(socket, connect(new URL(address).port, '127.0.0.1'), socket, () => {})
  }).listen(0, '127.0.0.1')
  await once(relay, 'listening')

  const cut = () => {
    address = undefined
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    cut()
    relay.close()
  })
  return {
    url: `http://127.0.0.1:${relay.address().port}/`,
    cut,
    join: (next) => void (address = next),
  }
}

/** Holds a page's next edit until the result is run: its `'request'`, or only its `'answer'`. */
export const hold = async (page, what) => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  let isTaken = false
  await page.route('**/api/edits*', async (route) => {
    if (isTaken) return route.fallback()
    isTaken = true
    const response = what === 'answer' && (await route.fetch())
    await released
    await (response ? route.fulfill({ response }) : route.continue())
  })
  return release
}
