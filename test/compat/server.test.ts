// @vitest-environment node
import { expect, test, vi } from 'vitest'
import { createProbe, describeBoth, h, isPreact, renderToString, storeOf } from './support.ts'

describeBoth(({ connect, Provider, useSelector }) => {
  const Name = connect(({ name }) => ({ text: name }))(createProbe().Probe)
  const HookName = () =>
    h(
      'i',
      null,
      useSelector(({ name }) => name),
    )
  const page = (props) => renderToString(h(Provider, props, h(Name, null, h(HookName))))

  test('a server render shows the current state, subscribes to nothing and logs nothing', () => {
    const store = { ...storeOf({ name: 'a' }), subscribe: vi.fn() }
    store.dispatch({ type: 'set', patch: { name: 'b' } })
    expect([page({ store }), store.subscribe.mock.calls]).toEqual(['<b>b<i>b</i></b>', []])
  })

  test('React shows serverState on a server too, and Preact only while it hydrates', () => {
    expect(page({ store: storeOf({ name: 'a' }), serverState: { name: 'b' } })).toBe(
      isPreact ? '<b>a<i>a</i></b>' : '<b>b<i>b</i></b>',
    )
  })
})
