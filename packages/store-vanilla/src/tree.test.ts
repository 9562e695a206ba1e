import { afterEach, expect, test } from 'vitest'
import { storeOf } from '../../../test/views/support.ts'
import { list, mount, provide, useStore } from './index.ts'

afterEach(() => document.body.replaceChildren())

const providing = (name) => provide(storeOf(name))
const name = (host) => {
  const store = useStore()
  return () => void host.append(store.read())
}
const child = (host, tag = 'div') => host.appendChild(document.createElement(tag))
const settingUp = (work) => (host) => (work(host), () => {})
const nothing = settingUp(() => {})
const inOuterView = (work) => mount(providing('outer')(settingUp(work)), child(document.body))

customElements.define(
  'x-scope',
  class extends HTMLElement {
    connectedCallback() {
      this.mounted = mount(providing('inner')(nothing), this)
    }
  },
)

test('a view sees a provider that stands between it and the view that mounts it', () => {
  inOuterView((host) => mount(name, child(child(host, 'x-scope'))))
  expect(document.body.textContent).toBe('inner')
})

test('a row sees the provider of the custom element that is its host', () => {
  inOuterView((host) => mount(list(name, { key: String, tag: 'x-scope' }), host, [1]))
  expect(document.body.textContent).toBe('inner')
})

test("a view that ends on a custom element leaves that element's provider in place", () => {
  inOuterView((host) => mount(name, child(host, 'x-scope')).unmount())
  mount(name, child(document.querySelector('x-scope')))
  expect(document.body.textContent).toBe('innerinner')
})

test('a slotted view sees the provider around its slot, and outlives it', () => {
  const element = child(document.body)
  const slotted = settingUp((host) => child(host, 'slot'))
  const around = mount(providing('inner')(slotted), child(element.attachShadow({ mode: 'open' })))
  const view = mount(name, child(element))
  around.unmount()
  view.update()
  expect(element.textContent).toBe('innerinner')
})

test('a view that is mounted elsewhere, such as a dialog, keeps the providers of its parent', () => {
  const layer = child(document.body)
  mount(providing('layer')(nothing), layer)
  inOuterView(() => mount(name, child(layer)))
  expect(layer.textContent).toBe('outer')
})

test("views that a parent mounts on one host do not see each other's providers", () => {
  inOuterView((host) => {
    for (const shared of [host, child(host)]) {
      mount(providing('sibling')(nothing), shared)
      mount(name, shared)
    }
  })
  expect(document.body.textContent).toBe('outerouter')
})
