import { JSDOM } from 'jsdom'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as vitest from 'vitest'
import { repository } from '../packaging/packages.ts'
import { runPage } from '../support/printed.ts'

const { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } = vitest

// React DOM looks for a page as it loads.
const { window } = new JSDOM()
const { document, navigator } = window
const globals = { window, document, navigator, IS_REACT_ACT_ENVIRONMENT: true }
for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)

/** The built packages, and whatever else a guide imports. */
const load = (name) => {
  if (name === 'vitest') return vitest
  const home = name.startsWith('zustand') ? 'store' : 'store-react'
  return createRequire(join(repository, 'packages', home, 'package.json'))(name)
}

const { act, createElement: h } = load('react')
const { at, select, shallowEqual } = load('@carafe/store')

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => {
  const { calls } = console.error.mock
  vi.restoreAllMocks()
  vi.useRealTimers()
  expect(calls).toEqual([])
})

/** Runs a guide, with a server whose answers the test gives one by one. */
const open = (name) => {
  const requests = []
  const fetch = (path, { signal, body }) =>
    new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason))
      const answer = (value, status = 200) =>
        act(async () => resolve({ ok: status === 200, status, json: async () => value }))
      requests.push({
        path,
        body,
        signal,
        answer,
        drop: () => act(async () => reject(TypeError())),
      })
    })
  return { requests, ...runPage(`docs/guides/${name}.md`, load, { fetch }) }
}

const mount = (element) => {
  const host = document.body.appendChild(document.createElement('div'))
  const root = load('react-dom/client').createRoot(host)
  onTestFinished(() => act(() => root.unmount()))
  act(() => root.render(element))
  return host
}

const type = (input, text) =>
  act(async () => {
    // React ignores a value that is set through the element's own property.
    Reflect.set(window.HTMLInputElement.prototype, 'value', text, input)
    input.dispatchEvent(new window.Event('input', { bubbles: true }))
  })

const click = (button) => act(async () => button.click())

describe('requests', () => {
  const emma = { id: 'e', title: 'Emma' }

  test('a search shows that it is loading, that it failed, and what it found', async () => {
    const { Search, requests } = open('requests')
    const host = mount(h(Search))
    await type(host.querySelector('input'), 'e')
    await type(host.querySelector('input'), 'e&m')
    expect([host.textContent, requests[0].signal.aborted]).toEqual(['Searching', true])
    expect(requests[1].path).toBe('/api/books?q=e%26m')
    await requests[1].answer(null, 500)
    expect(host.textContent).toBe('The search failed')
    await type(host.querySelector('input'), 'emma')
    await requests[2].answer([emma])
    expect(host.textContent).toBe('Emma')
  })

  test('a closed search is idle, and stays so', async () => {
    const { search, closeSearch, results, requests } = open('requests')
    const running = search('emma')()
    closeSearch()
    await requests[0].answer([emma])
    await running
    expect([results.read(), requests[0].signal.aborted]).toEqual(['Idle', true])
  })

  test('only the text before a pause is sent', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    const { searchSoon, results, requests } = open('requests')
    void searchSoon('e')()
    await vi.advanceTimersByTimeAsync(200)
    const last = searchSoon('em')()
    await vi.advanceTimersByTimeAsync(300)
    expect(requests.map(({ path }) => path)).toEqual(['/api/books?q=em'])
    await requests[0].answer([emma])
    await last
    expect(results.read().ids).toEqual(['e'])
  })

  test('rows stay through a reload that fails, and one that brings them again', async () => {
    const { reload, shelf, requests } = open('requests')
    const statuses = []
    at(shelf, 'status').subscribe((status) => statuses.push(status))()
    await Promise.all([reload()(), requests[0].answer([emma])])
    const { books } = shelf.read()
    await Promise.all([reload()(), requests[1].drop()])
    await Promise.all([reload()(), requests[2].answer([{ ...emma }])])
    expect(books.ids).toEqual(['e'])
    expect(shelf.read().books).toBe(books)
    expect(statuses).toEqual(['Loading', 'Idle', 'Loading', 'Failed', 'Loading', 'Idle'])
  })
})

describe('forms', () => {
  const ann = { name: 'Ann', email: 'ann@example.com' }
  const openForm = () => {
    const { ContactForm, contacts, requests } = open('forms')
    contacts.apply((all) => all.with('a', ann))()
    const host = mount(h(ContactForm, { id: 'a', contact: ann }))
    const [name, email, save, again] = host.querySelectorAll('input, button')
    const alert = () => host.querySelector('[role=alert]').textContent
    return { name, email, save, again, alert, requests, row: () => contacts.read().get('a') }
  }

  test('a draft is checked as it is typed, and can be started again', async () => {
    const { email, save, again, alert, row } = openForm()
    await type(email, 'ann')
    expect([alert(), save.disabled, row()]).toEqual(['Give an email address', true, ann])
    await click(again)
    expect([alert(), save.disabled, email.value]).toEqual(['', false, ann.email])
  })

  test('the row changes only once a save has succeeded, and a failure keeps the draft', async () => {
    const { name, save, alert, requests, row } = openForm()
    await type(name, 'Anna')
    for (const fail of [({ drop }) => drop(), ({ answer }) => answer(null, 500)]) {
      await click(save)
      expect(save.disabled).toBe(true)
      await fail(requests.at(-1))
      expect([alert(), name.value, row()]).toEqual(['Not saved. Try again', 'Anna', ann])
    }
    await click(save)
    await requests[2].answer(null)
    const anna = { ...ann, name: 'Anna' }
    expect([alert(), row(), JSON.parse(requests[2].body)]).toEqual(['', anna, anna])
  })

  test('a field edits its row in place, and does not bring back a row that was removed', async () => {
    const { NameField, contacts } = open('forms')
    contacts.apply((all) => all.with('a', ann))()
    const input = mount(h(NameField, { id: 'a' })).querySelector('input')
    await type(input, 'Anna')
    expect(contacts.read().get('a')).toEqual({ ...ann, name: 'Anna' })
    act(contacts.apply((all) => all.without('a')))
    await type(input, 'Annabel')
    expect(contacts.read().size).toBe(0)
    expect(input.value).toBe('')
  })
})

describe('related data', () => {
  const one = (siteId, score, ...tags) => ({ siteId, score, tags })
  const openWithRows = () => {
    const guide = open('related-data')
    const sites = { mill: { name: 'Mill' }, dock: { name: 'Dock' } }
    const rows = { c: one('mill', 2, 'fire'), a: one('dock', 5, 'fire', 'roof'), b: one('mill', 4) }
    guide.sites.apply((all) => all.withAll(Object.entries(sites)))()
    guide.inspections.apply((all) => all.withAll(Object.entries(rows)))()
    return guide
  }

  test.each([
    ['OfSite', '24', '254', '5'],
    ['BestOfSite', '42', '542', '5'],
    ['Points', '6', '11', '5'],
  ])('%s follows its group and its props', async (name, ofMill, ofAll, ofDock) => {
    const { [name]: View, inspections } = openWithRows()
    const site = load('@carafe/store').create(() => 'mill')()
    const host = mount(h(() => h(View, { siteId: load('@carafe/store-react').useState(site) })))
    expect(host.textContent).toBe(ofMill)
    act(site.apply(() => 'dock'))
    expect(host.textContent).toBe(ofDock)
    act(inspections.apply((all) => all.with('a', one('mill', 5))))
    expect(host.textContent).toBe(name === 'Points' ? '0' : '')
    act(site.apply(() => 'mill'))
    expect(host.textContent).toBe(ofAll)
  })

  test('the ranking and the counts of tags follow an edit', () => {
    const { inspections, topSites, tagCounts } = openWithRows()
    expect(topSites.read()).toEqual(['dock', 'mill'])
    expect(Object.fromEntries(tagCounts.read())).toEqual({ fire: 2, roof: 1 })
    inspections.apply((all) => all.with('a', one('dock', 1, 'fire')))()
    expect(topSites.read()).toEqual(['mill', 'dock'])
    expect(Object.fromEntries(tagCounts.read())).toEqual({ fire: 2 })
  })

  test("the order by a site's name follows a rename, and the order by key needs no field", () => {
    const { sites, bySiteName, byId } = openWithRows()
    expect(bySiteName.read()).toEqual(['a', 'c', 'b'])
    sites.apply((all) => all.with('dock', { name: 'Wharf' }))()
    expect(bySiteName.read()).toEqual(['c', 'b', 'a'])
    expect(byId.read()).toEqual(['a', 'b', 'c'])
  })

  test('the long list scrolls and follows a removal, and never builds ids', () => {
    const { AllScores, inspections } = open('related-data')
    const rows = Array.from({ length: 100_000 }, (_, n) => [`row-${n}`, one('mill', n)])
    inspections.apply((all) => all.withAll(rows))()
    const ids = vi.spyOn(Object.getPrototypeOf(inspections.read()), 'ids', 'get')
    const scroller = mount(h(AllScores)).firstChild
    const scores = () => [...scroller.querySelectorAll('li')].map((row) => +row.textContent)
    expect(scores()).toHaveLength(16)
    scroller.scrollTop = 99_997 * 32
    act(() => void scroller.dispatchEvent(new window.Event('scroll')))
    expect(scores()).toEqual([99_997, 99_998, 99_999])
    act(inspections.apply((all) => all.without('row-5')))
    expect(scores()).toEqual([99_998, 99_999])
    expect(ids).not.toHaveBeenCalled()
  })
})

// The page's blocks are tests.
describe('testing', () => void open('testing'))

describe('coming from zustand', () => {
  /** What `observe` gives for each of the page's two stores. */
  const inBoth = (observe) => {
    const { useZustandCart, useCart, cart, add } = open('coming-from-zustand')
    return {
      zustand: observe({
        use: useZustandCart,
        add: useZustandCart.getState().add,
        listen: useZustandCart.subscribe,
      }),
      carafe: observe({
        use: useCart,
        add: (more) => add(more)(),
        listen: (listener) => cart.subscribe(listener)(),
      }),
    }
  }

  test('the button counts, and the rest of the state stays', async () => {
    const { Cups, cart } = open('coming-from-zustand')
    const host = mount(h(Cups))
    await click(host.firstChild)
    expect([host.textContent, cart.read()]).toEqual(['1 cups', { cups: 1, note: '' }])
  })

  test('a key is set to the value that it has', () => {
    const heard = inBoth(({ add, listen }) => {
      const listener = vi.fn()
      listen(listener)
      add(0)
      return listener.mock.calls.length
    })
    expect(heard).toEqual({ zustand: 1, carafe: 0 })
  })

  test('a listener throws', () => {
    const heard = inBoth(({ add, listen }) => {
      const later = vi.fn()
      listen(() => JSON.parse(''))
      listen(later)
      expect(() => add(1)).toThrow()
      return later.mock.calls.length
    })
    expect(heard).toEqual({ zustand: 0, carafe: 1 })
  })

  test('a listener updates the store', () => {
    const heard = inBoth(({ add, listen }) => {
      const seen = []
      listen(({ cups }) => cups === 1 && add(1))
      listen(({ cups }) => seen.push(cups))
      add(1)
      return seen
    })
    expect(heard).toEqual({ zustand: [2, 2], carafe: [2] })
  })

  test('a selector builds a fresh object', () => {
    const shown = inBoth(({ use }) => {
      try {
        return mount(h(() => use(({ cups }) => ({ cups })).cups)).textContent
      } catch (error) {
        console.error.mockClear()
        return error.message
      }
    })
    expect(shown).toEqual({ zustand: expect.stringContaining('update depth'), carafe: '0' })
  })

  test("a store of zustand's is a source for derived stores", () => {
    const { fromZustand, useZustandCart } = open('coming-from-zustand')
    const source = fromZustand(useZustandCart)
    const seen = []
    const cups = select(source, (state) => [state.cups], { equals: shallowEqual })
    const stop = cups.subscribe(([count]) => seen.push(count))()
    useZustandCart.getState().add(2)
    useZustandCart.setState({ note: 'No sugar' })
    stop()
    useZustandCart.getState().add(1)
    expect([seen, cups.read()]).toEqual([[2], [3]])
  })
})
