import { create } from '@carafe/store'
import { Component, Fragment, h, hydrate, options, render } from 'preact'
import { useState as useLocalState } from 'preact/hooks'
import { act } from 'preact/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { useState } from './index.ts'

const LIGHT = '<p class="light">light</p>'
const DARK = '<p class="dark">dark</p>'

/** A store created light that has since turned dark, and a view that lists what it renders. */
const setUp = (html = '') => {
  const store = create(() => 'light')()
  store.apply(() => 'dark')()
  const rendered = []
  const Theme = () => {
    const theme = useState(store)
    rendered.push(theme)
    return h('p', { class: theme }, theme)
  }
  const host = Object.assign(document.createElement('div'), { innerHTML: html })
  return { Theme, rendered, host }
}

test.each([
  ['a component', (Theme) => h(Theme)],
  ['a fragment', (Theme) => h(Fragment, null, h(Theme))],
  ['an array', (Theme) => [h(Theme)]],
])('hydrating %s shows the creation state, then patches attributes', async (_, rootOf) => {
  const { Theme, rendered, host } = setUp(LIGHT)
  await act(() => hydrate(rootOf(Theme), host))
  expect(rendered).toEqual(['light', 'dark'])
  expect(host.innerHTML).toBe(DARK)
})

test.each(['', 'Loading', '<script></script>', LIGHT])(
  'an ordinary render over %j shows the current state at once',
  (html) => {
    const { Theme, rendered, host } = setUp(html)
    render([h('hr'), h(Theme)], host)
    render([h('hr'), h(Theme), h(Theme)], host)
    expect(new Set(rendered)).toEqual(new Set(['dark']))
  },
)

test('a view that mounts below a hydrated element shows the current state at once', async () => {
  const { Theme, rendered, host } = setUp('<main></main>')
  let show
  const Later = () => {
    const [shown, setShown] = useLocalState(false)
    show = () => setShown(true)
    return shown && h(Theme)
  }
  hydrate(h('main', null, h(Later)), host)
  await act(show)
  expect(rendered).toEqual(['dark'])
})

describe.each([
  ['itself', (lazy) => lazy.forceUpdate()],
  ['its parent', (_, parent) => parent.forceUpdate()],
])('a component that has suspended, when %s renders it,', (_, retry) => {
  const resume = async (start, html) => {
    const { Theme, rendered, host } = setUp(html)
    let lazy, parent
    let isLoaded = false
    class Lazy extends Component {
      render = () => {
        lazy = { forceUpdate: () => this.forceUpdate() }
        if (!isLoaded) throw new Promise(() => {})
        return h(Theme)
      }
    }
    class Parent extends Component {
      render = () => {
        parent = { forceUpdate: () => this.forceUpdate() }
        return h('main', null, h(Lazy))
      }
    }
    // Routers that do without preact/compat catch the promise in this hook.
    const catchError = vi.spyOn(options, '__e').mockImplementation(() => {})
    await act(() => start(h(Parent), host))
    catchError.mockRestore()
    isLoaded = true
    await act(() => retry(lazy, parent))
    return { rendered, host }
  }

  test('goes on hydrating, and then catches up', async () => {
    const { rendered, host } = await resume(hydrate, `<main>${LIGHT}</main>`)
    expect(rendered).toEqual(['light', 'dark'])
    expect(host.innerHTML).toBe(`<main>${DARK}</main>`)
  })

  test('shows the current state at once after an ordinary render over a placeholder', async () => {
    const { rendered, host } = await resume(render, '<main><i>Loading</i></main>')
    expect(rendered).toEqual(['dark'])
    expect(host.innerHTML).toContain(DARK)
  })
})

test('a hydration that fails leaves later renders ordinary', async () => {
  const { Theme, rendered, host } = setUp(LIGHT)
  const Broken = () => {
    throw Error('broken')
  }
  await expect(async () => hydrate(h(Broken), host)).rejects.toThrow('broken')
  render(h(Theme), document.createElement('div'))
  expect(rendered).toEqual(['dark'])
})
