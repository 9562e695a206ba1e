import * as React from 'react'
import { hydrateRoot } from 'react-dom/client'
import { expect, onTestFinished, test } from 'vitest'
import { act, below } from '../../../../test/transitions/harness.ts'
import { patch, storeOf } from '../../../../test/views/support.ts'
import { useSelector } from './index.ts'

const { createElement: h, memo, Suspense } = React

/** Hydrates a page whose names have changed, around a section that has yet to hydrate. */
const hydrate = async () => {
  const store = storeOf({ names: { a: 'Ada' }, selected: 'a' })
  patch(store, { names: { a: 'Amy', b: 'Bob' } })()
  const never = new Promise(() => {})
  const Late = () => {
    throw never
  }
  const page = {}
  const Name = memo(({ id }) =>
    h(
      'b',
      null,
      useSelector(({ names }) => names[id].trim(), store),
    ),
  )
  const Selected = () => {
    page.renderAgain = React.useReducer(() => ({}), {})[1]
    const first = useSelector(({ names }) => names.a, store)
    return h('p', { title: first }, h(Name, { id: 'a' }))
  }
  const Picked = () => h(Name, { id: useSelector(({ selected }) => selected, store) })
  const [selected, picked] = [h(Selected), h(Picked)]
  const Page = () => {
    const count = useSelector(({ names }) => Object.keys(names).length, store)
    return h(
      'main',
      { title: count },
      selected,
      picked,
      h(Suspense, { fallback: 'Loading' }, h(Late)),
    )
  }
  const host = document.createElement('div')
  host.innerHTML =
    '<main title="1"><p title="Ada"><b>Ada</b></p><b>Ada</b><!--$-->Late<!--/$--></main>'
  // React 18 reports a section that it gives up.
  const onRecoverableError = ({ message }) =>
    expect(message).toMatch('before it finished hydrating')
  let root
  await act(() => (root = hydrateRoot(host, below(store, h(Page)), { onRecoverableError })))
  onTestFinished(() => act(() => root.unmount()))
  return {
    ...page,
    store,
    text: () => host.textContent,
    title: () => host.querySelector('p').title,
  }
}

test("readers that wait for a section go on showing the server's state, also when they render again", async () => {
  const { renderAgain, text, title } = await hydrate()
  await act(renderAgain)
  expect([text(), title()]).toEqual(['AdaAdaLate', 'Ada'])
})

test("a waiting reader that is asked for what the server's state lacks reads the current one", async () => {
  const { store, text } = await hydrate()
  await act(patch(store, { selected: 'b' }))
  expect(text()).toBe('AdaBobLate')
})

test('an update for one waiting reader brings all of them up to date together', async () => {
  const { store, text } = await hydrate()
  await act(patch(store, { names: { a: 'Amy', b: 'Bob', c: 'Cy' } }))
  expect(text()).toBe('AmyAmyLoading')
})
