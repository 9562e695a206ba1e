import { create } from '@carafe/store'
import { describe, expect, test, vi } from 'vitest'
import { foreignStore, set, storeOf } from '../../../test/views/support.ts'
import {
  connect,
  createStoreContext,
  mount,
  onUnmount,
  provide,
  useState,
  useStore,
} from './index.ts'

const div = (parent) => {
  const element = document.createElement('div')
  return parent?.appendChild(element) ?? element
}
const text = (read) => (host) => (props) => void (host.textContent = read(props))
const provided = text(() => useState(useStore()))
const nothing = () => {}
const fail = (message) => () => {
  throw new Error(message)
}

test('a view is set up once, and painted for each update until it is unmounted', () => {
  const [host, view] = [div(), vi.fn(text(({ name }) => name))]
  const { update, unmount } = mount(view, host, { name: 'Ada' })
  expect(host.textContent).toBe('Ada')
  update({ name: 'Bob' })
  unmount()
  update({ name: 'Cy' })
  expect(host.textContent).toBe('Bob')
  expect(view.mock.calls).toEqual([[host]])
})

test('cleanups run once, children first and then the latest first', () => {
  const log = []
  const child = () => (onUnmount(() => log.push('child')), nothing)
  const parent = (host) => {
    onUnmount(() => log.push('first'))
    mount(child, div(host))
    onUnmount(() => log.push('second'))
    return nothing
  }
  const { unmount } = mount(parent, div())
  unmount()
  unmount()
  expect(log).toEqual(['child', 'second', 'first'])
})

test('a cleanup that throws stops no other', () => {
  const cleanup = vi.fn()
  const { unmount } = mount(() => (onUnmount(cleanup), onUnmount(fail('Stuck')), nothing), div())
  expect(unmount).toThrow('Stuck')
  expect(cleanup).toHaveBeenCalledOnce()
})

test.each(['set-up', 'paint'])('if the first %s throws, nothing stays mounted', (stage) => {
  const [store, cleanup] = [foreignStore('a'), vi.fn()]
  const view = (host) => {
    onUnmount(cleanup)
    mount(
      text(() => useState(store)),
      div(host),
    )
    if (stage === 'set-up') fail('Broken')()
    return () => fail('Broken')(useState(store))
  }
  expect(() => mount(view, div())).toThrow('Broken')
  expect([store.subscriptions(), cleanup.mock.calls.length]).toEqual([0, 1])
})

describe('parents', () => {
  test('the view being painted is the parent, wherever the host is', () => {
    const [store, elsewhere] = [storeOf('a'), div()]
    const parent = mount(
      provide(store)(() => () => void mount(provided, elsewhere)),
      div(),
    )
    set(store, 'b')()
    parent.unmount()
    set(store, 'c')()
    expect(elsewhere.textContent).toBe('b')
  })

  test('from a click handler, the parent is the nearest view around the host', () => {
    const [outerHost, store] = [div(), storeOf('inner')]
    const innerHost = div(outerHost)
    const dialog = div(div(innerHost))
    const opener = (host) => (
      host.addEventListener('click', () => mount(provided, dialog)),
      nothing
    )
    mount(
      provide(storeOf('outer'))(() => nothing),
      outerHost,
    )
    const inner = mount(provide(store)(opener), innerHost)
    innerHost.click()
    inner.unmount()
    set(store, 'late')()
    expect(dialog.textContent).toBe('inner')
    mount(provided, dialog)
    expect(dialog.textContent).toBe('outer')
  })

  test('a parent paints first, even if the child subscribed first', () => {
    const [store, log] = [storeOf(0), []]
    const logging = (name) => () => void log.push(name + useState(store))
    mount((host) => (mount(() => logging('child'), div(host)), logging('parent')), div())
    log.length = 0
    set(store, 1)()
    expect(log).toEqual(['parent1', 'child1'])
  })

  test('a child can be unmounted before its parent', () => {
    const [store, host] = [foreignStore('a'), div()]
    mount(
      provide(store)(() => () => void useState(store)),
      host,
    )
    mount(provided, div(host)).unmount()
    expect(store.subscriptions()).toBe(1)
  })
})

test('useStore works during set-up, and the innermost provide wins', () => {
  const [context, inner, named] = [createStoreContext('Named'), storeOf(1), storeOf(2)]
  const found = []
  const view = () => (found.push(useStore(), useStore(context)), nothing)
  mount(provide(storeOf(0))(provide(named, context)(provide(inner)(view))), div())
  expect(found.map((store) => store.read())).toEqual([1, 2])
})

describe('misuse', () => {
  const store = storeOf(0)
  const inCleanup = (code) => mount(() => (onUnmount(code), nothing), div()).unmount()

  test.each([
    [() => useState(store), 'A hook must be called while a view is painting'],
    [() => mount(() => useState(store), div()), 'A hook must be called while a view is painting'],
    [() => inCleanup(() => useState(store)), 'A hook must be called while a view is painting'],
    [() => useStore(), 'useStore must be called while a view is setting up or painting'],
    [() => onUnmount(nothing), 'onUnmount must be called while a view is setting up'],
    [() => mount(() => () => onUnmount(nothing), div()), 'while a view is setting up'],
    [() => onUnmount('close'), 'cleanup must be a function'],
    [() => mount(div(), provided), 'view must be a function'],
    [() => mount(provided, null), 'host must be an element'],
    [() => mount(nothing, div()), 'The result of a view must be a function'],
    [() => provide(create(() => 0)), /create\(\.\.\.\).*run it/],
    [() => provide(store)(undefined), 'view must be a function'],
    [() => mount(connect()(provided), div(), 7), 'props must be an object'],
  ])('is a clear error (%#)', (misuse, message) => {
    expect(misuse).toThrow(message)
  })
})
