import { html, render } from 'lit-html'
import { afterEach, expect, test } from 'vitest'
import { foreignStore, set, storeOf } from '../../../test/views/support.ts'
import { connectEither, list, mount, provide, useState, useStore } from './index.ts'

afterEach(() => document.body.replaceChildren())

const lit = (template) => (host) => (props) => void render(template(props), host)
const div = () => document.body.appendChild(document.createElement('div'))

test('with lit-html, an Either changes sides again and again, and the old DOM is gone', () => {
  const [store, host] = [storeOf(undefined), div()]
  const mapState = (name) =>
    name ? { _tag: 'Right', right: { name } } : { _tag: 'Left', left: {} }
  const missing = lit(() => html`<button>Retry</button>`)
  const client = lit(({ name }) => html`<h2>${name}</h2>`)
  mount(provide(store)(connectEither(mapState)(missing, client)), host)
  for (const name of ['Ada', undefined, '<b>Zoë</b>', undefined, 'Bob']) {
    set(store, name)()
    const shown = [...host.querySelectorAll('button, h2, b')].map(({ localName }) => localName)
    expect([shown, host.textContent]).toEqual(name ? [['h2'], name] : [['button'], 'Retry'])
  }
  const heading = host.querySelector('h2')
  set(store, 'Cy')()
  expect([heading.isConnected, heading.textContent]).toEqual([true, 'Cy'])
})

const badge = lit(() => html`<b>${useState(useStore())}</b>`)

customElements.define(
  'count-badge',
  class extends HTMLElement {
    #host = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('span'))
    #mounted
    connectedCallback() {
      this.#mounted = mount(badge, this.#host)
    }
    disconnectedCallback() {
      this.#mounted.unmount()
    }
  },
)

test('a custom element sees the provider around it through its shadow root, and can move', () => {
  const [first, second] = [foreignStore(1), foreignStore(2)]
  const hosts = [div(), div()]
  mount(
    provide(first)(() => () => {}),
    hosts[0],
  )
  mount(
    provide(second)(() => () => {}),
    hosts[1],
  )
  const element = hosts[0].appendChild(document.createElement('count-badge'))
  set(first, 10)()
  expect(element.shadowRoot.textContent).toBe('10')
  hosts[1].append(element)
  expect([element.shadowRoot.textContent, first.subscriptions()]).toEqual(['2', 0])
  element.remove()
  expect(second.subscriptions()).toBe(0)
})

test('a custom element in a template comes and goes with it', () => {
  const [store, host] = [foreignStore(1), div()]
  const page = lit(() => (useState(store) ? html`<count-badge></count-badge>` : html`None`))
  mount(provide(store)(page), host)
  set(store, 2)()
  expect(host.querySelector('count-badge').shadowRoot.textContent).toBe('2')
  set(store, 0)()
  expect([host.textContent, store.subscriptions()]).toEqual(['None', 1])
})

test("a custom element keeps its row's provider when a list moves the row", () => {
  const row = provide(storeOf('row'))(lit(() => html`<count-badge></count-badge>`))
  const host = div()
  const rows = mount(provide(storeOf('page'))(list(row, { key: (id) => id })), host, [1, 2, 3])
  rows.update([3, 1, 2])
  const badges = [...host.querySelectorAll('count-badge')]
  expect(badges.map(({ shadowRoot }) => shadowRoot.textContent)).toEqual(['row', 'row', 'row'])
})
