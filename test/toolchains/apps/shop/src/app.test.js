/* global expect, test */
import * as compat from '@carafe/store-react/compat'
import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { connect, useSelector } from 'react-redux'
import { App } from './app.js'

test("the app's react-redux is Carafe", () => {
  expect([connect, useSelector]).toEqual([compat.connect, compat.useSelector])
})

test('the app and its libraries render, and follow the store', async () => {
  const host = document.body.appendChild(document.createElement('div'))
  const shows = async (text) => {
    while (!host.textContent.includes(text)) await new Promise((go) => setTimeout(go, 10))
  }
  const root = createRoot(host)
  root.render(h(App))
  await shows('Tea is on offer')
  host.querySelector('#count').click()
  await shows('1 in the cart')
  expect(host.querySelector('ul').textContent).toBe('teajam')
  root.unmount()
}, 60_000)
