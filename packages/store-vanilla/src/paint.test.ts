import { describe, expect, test, vi } from 'vitest'
import { foreignStore, set, storeOf } from '../../../test/views/support.ts'
import { connectAdvanced, mount, useSelector, useState } from './index.ts'

const div = () => document.createElement('div')

/** Mounts a view that shows what `read` gives. */
const show = (read, props) => {
  const host = div()
  const mounted = mount(() => (given) => void (host.textContent = read(given)), host, props)
  return { ...mounted, text: () => host.textContent }
}

test('a change is painted before apply returns, with the latest props', () => {
  const store = storeOf(1)
  const view = show((unit) => useState(store) + unit, 'g')
  view.update('kg')
  set(store, 2)()
  expect(view.text()).toBe('2kg')
})

test('hooks may come and go, and only those of the last paint stay subscribed', () => {
  const [open, details] = [storeOf(true), foreignStore('a')]
  const view = show(() => (useState(open) ? useState(details) : 'closed'))
  set(open, false)()
  expect(details.subscriptions()).toBe(0)
  set(details, 'b')()
  set(open, true)()
  expect(view.text()).toBe('b')
})

describe('during a paint', () => {
  test('an apply is painted afterwards, so no paint is re-entered', () => {
    const [store, log] = [storeOf(0), []]
    show(() => {
      const count = useState(store)
      log.push(`start ${count}`)
      if (count < 1) set(store, 1)()
      log.push(`end ${count}`)
    })
    expect(log).toEqual(['start 0', 'end 0', 'start 1', 'end 1'])
  })

  test("an update of the view's own props is painted afterwards", () => {
    const view = show((count) => (count === 1 && view.update(2), count), 0)
    view.update(1)
    expect(view.text()).toBe('2')
  })

  test('a view may unmount itself, and go on to call hooks', () => {
    const store = foreignStore(0)
    const view = show(() => (useState(store) && view.unmount(), useSelector(String, store)))
    set(store, 1)()
    expect([view.text(), store.subscriptions()]).toEqual(['1', 0])
  })
})

describe('errors', () => {
  test('a paint that throws stops no other view, and is painted again for the next change', () => {
    const store = storeOf('a')
    const [fragile, other] = [show(() => useState(store).trim()), show(() => `${useState(store)}`)]
    expect(set(store, null)).toThrow(/committed.*reading 'trim'/)
    expect(other.text()).toBe('null')
    set(store, 'b')()
    expect([fragile.text(), other.text()]).toEqual(['b', 'b'])
  })

  test('a selector that throws is reported once, and recovers even to the value before', () => {
    const store = storeOf('a')
    const paint = vi.fn(() => useSelector((text) => text.trim(), store))
    show(paint)
    expect(set(store, null)).toThrow(expect.objectContaining({ errors: [expect.any(TypeError)] }))
    set(store, 'a')()
    expect(paint).toHaveBeenCalledTimes(3)
  })

  test('a connected view is painted again after a failure, even with the props before', () => {
    const [good, host] = [{ text: 'a' }, div()]
    const store = storeOf(good)
    const view = () => (props) => {
      host.textContent = 'half painted'
      host.textContent = props.text.trim()
    }
    mount(connectAdvanced(() => (state) => state, { store })(view), host)
    expect(set(store, {})).toThrow('trim')
    set(store, good)()
    expect(host.textContent).toBe('a')
  })

  test.each([
    ['on mount', 0, () => {}],
    ['after a change', -1, (store) => set(store, 0)()],
  ])('a view that updates for ever %s gets an error that names the loop', (_, first, trigger) => {
    const store = storeOf(first)
    const loop = () => {
      show(() => useState(store) >= 0 && store.apply((count) => count + 1)())
      trigger(store)
    }
    expect(loop).toThrow(/loop/)
    const other = show(() => useState(store))
    set(store, -5)()
    expect(other.text()).toBe('-5')
  })
})
