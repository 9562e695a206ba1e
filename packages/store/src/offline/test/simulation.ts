import { vi } from 'vitest'
import { create } from '../../index.ts'
import { seeded } from '../../table/test/random.ts'
import { undoable } from '../../undo/index.ts'
import { outbox, refusal } from '../index.ts'
import { append, createServer, stateOf, type Body } from './server.ts'
import {
  crash,
  freshBrowser,
  loseConnections,
  nextTask,
  openTab,
  pass,
  settle,
  stall,
} from './tabs.ts'
import { bodyOf, judge, tokensIn, type Made } from './verdict.ts'

// Three tabs, a server and a bad network, driven by a seed. Between two steps the tabs get a few turns
// of the event loop, or none, so a crash or a reload can come between any two things that they do.

const TIMEOUT = 5000

const turns = async (count: number) => {
  for (let left = count; left > 0; left--) await nextTask()
}

export const simulate = async (seed: number, steps: number) => {
  freshBrowser()
  const below = seeded(seed)
  const pick = <A>(items: readonly A[]) => items[below(items.length)]
  vi.spyOn(Math, 'random').mockImplementation(() => below(1000) / 1000)

  let isCalm = false
  const server = createServer(() => !isCalm && !below(4))
  const { complaints } = server
  /** Requests and answers that are on their way. */
  const inTransit: (() => void)[] = []
  const made: Made[] = []
  const retried = new Set<number>()
  const discarded = new Set<number>()
  let [version, signOuts, tokens, tabCount] = [0, 0, 0, 0]

  const transmit = (id: string, user: number, body: Body) =>
    new Promise<void>((resolve, reject) => {
      const mayGetLost = (arrive: () => void) =>
        inTransit.push(() => {
          if (isCalm || below(8)) arrive()
          else if (below(2)) reject(Error('The network is down'))
        })
      mayGetLost(() => {
        const isRefused = server.handle(id, user, body)
        mayGetLost(() => (isRefused ? reject(refusal('No')) : resolve()))
      })
    })

  const open = () => {
    const number = ++tabCount
    const page = openTab(stateOf(signOuts), {
      name: `app#${number}`,
      version,
      migrate: (state) => state,
      defaults: () => stateOf(signOuts),
    })
    const when = create(() => true)()
    const shown = outbox(page.saved, {
      when,
      timeout: TIMEOUT,
      migrate: (edit) =>
        edit.name === 'append' ? { name: 'push', args: [{ token: edit.args[0] }] } : edit,
      onError: (error) => complaints.push(String(error)),
    })()
    const send =
      (name: string) =>
      (args, { id, before }) =>
        tab.isGone ? new Promise<void>(() => {}) : transmit(id, before.user, bodyOf({ name, args }))
    const push = shown.define('push', ({ token }) => append(token), send('push'))
    const editable = shown.writable('edit', send('edit'))
    const tab = {
      ...page,
      number,
      when,
      shown,
      editable,
      history: undoable(editable)(),
      append: version ? (token) => push({ token }) : shown.define('append', append, send('append')),
      isGone: false,
      isFrozen: false,
    }

    let last = shown.read()
    shown.subscribe((state) => {
      const { journal, user } = state
      const isRefused = (token: number) =>
        [...server.requests.values()].some(
          (one) => one.isRefused && tokensIn(one.body)[0] === token,
        )
      const missing = last.journal.filter((token) => !journal.includes(token) && !isRefused(token))
      if (new Set(journal).size < journal.length) complaints.push('A tab has shown an edit twice')
      if (user === last.user && missing.length)
        complaints.push(`Tab ${number} has stopped showing edit ${missing[0]}`)
      last = state
    })()
    return tab
  }
  type Tab = ReturnType<typeof open>
  const tabs = [open(), open(), open()]

  const isBusy = () => inTransit.length || tabs.some(({ shown }) => shown.waiting.read().size)
  const hasLoaded = (tab: Tab) => tab.shown.status.read() !== 'loading'

  const note = (tab: Tab, field?: string) => {
    const user = hasLoaded(tab) ? tab.shown.read().user : undefined
    const one: Made = { token: ++tokens, field, tab: tab.number, user, signOuts, isSafe: false }
    made.push(one)
    // Only now and then, since a flush might hide a write that never starts by itself.
    if (!below(3)) {
      void tab.saved.flush().then(() => {
        one.isSafe ||= !tab.isGone && tab.saved.status.read() === 'saved'
      })
    }
    return one.token
  }

  const keep = (tab: Tab) => {
    for (const one of made) if (one.tab === tab.number) one.isSafe = true
  }

  const replace = (tab: Tab) => {
    tab.isGone = true
    tabs[tabs.indexOf(tab)] = open()
  }

  const reload = (tab: Tab) => {
    if (hasLoaded(tab) && tab.saved.status.read() !== 'stopped') keep(tab)
    // WebKit lets no transaction begin in a page that leaves.
    if (!below(3)) crash(`app#${tab.number}`)
    tab.fire('pagehide')
    replace(tab)
  }

  const edits = [
    (tab: Tab) => tab.append(note(tab))(),
    (tab: Tab) => {
      const field = `tab${tab.number}`
      const token = note(tab, field)
      tab.editable.apply((state) => ({ ...state, texts: { ...state.texts, [field]: token } }))()
    },
  ]
  /** Some races are only met by an edit that is first in line. */
  const maybeDrain = async () => {
    for (let left = below(2) * 40; left > 0 && isBusy(); left--) {
      if (inTransit.length) deliver()
      else vi.advanceTimersByTime(TIMEOUT)
      await settle()
    }
  }
  /** Keys with pauses between them, in which the first may go out. */
  const typeOn = async (tab: Tab) => {
    await maybeDrain()
    for (let keys = 4; keys > 0 && tab.shown.status.read() !== 'stopped'; keys--) {
      edits[1]!(tab)
      await turns(below(12))
    }
  }
  /** The page leaves while a write is under way, and other tabs may act on that before its last one. */
  const editAndReload = async (tab: Tab) => {
    await maybeDrain()
    if (tab.shown.status.read() === 'stopped') return
    edits[0]!(tab)
    await Promise.resolve()
    if (below(2)) {
      // Its event loop stands still, as in a long task.
      const resume = stall(`app#${tab.number}`)
      await settle()
      for (const other of tabs) if (other !== tab && !other.isFrozen) other.fire('visibilitychange')
      await pass(TIMEOUT)
      for (let left = 4; left > 0; left--) await settle().then(deliver)
      await settle()
      reload(tab)
      resume()
    } else reload(tab)
  }
  const editNotes = (tab: Tab, reducer) =>
    tab.history.apply((state) => ({ ...state, notes: reducer(state.notes) }))()
  const inRefused = (tab: Tab, marks: Set<number>, act: (id: string) => () => void) => {
    const edit = pick([...tab.shown.refused.read().values()])
    if (!edit) return
    for (const token of tokensIn(bodyOf(edit))) marks.add(token)
    act(edit.id)()
  }

  /** What a user can do in a tab that runs, each with its weight. */
  const inTab: [number, (tab: Tab) => unknown][] = [
    [5, edits[0]!],
    [6, edits[1]!],
    [3, (tab) => typeOn(tab)],
    [2, (tab) => editAndReload(tab)],
    [2, (tab) => editNotes(tab, (notes) => notes.with(-++tokens, { text: -tokens }))],
    [2, (tab) => editNotes(tab, (notes) => notes.with(pick(notes.ids) ?? 0, { text: -++tokens }))],
    [2, (tab) => tab.history.undo()],
    [2, (tab) => inRefused(tab, retried, tab.shown.retry)],
    [1, (tab) => inRefused(tab, discarded, tab.shown.discard)],
    [1, (tab) => tab.when.apply(() => !!below(3))()],
    [1, (tab) => tab.fire('online')],
    [1, (tab) => (tab.isFrozen = tab.fire('freeze'))],
  ]
  const deliver = () => inTransit.splice(below(inTransit.length), 1)[0]?.()
  /** Every running tab updates the confirmed state in the same instant. */
  const countTogether = async () => {
    await settle()
    const running = tabs.filter((tab) => !tab.isFrozen && tab.saved.status.read() === 'saved')
    for (const tab of running) tab.update((state) => ({ ...state, count: state.count + 1 }))
    await settle()
    if (running.some(({ store }) => store.read().count !== running.length)) {
      complaints.push('An update has not counted once')
    }
    running[0]?.update((state) => ({ ...state, count: 0 }))
    await settle()
  }
  const anywhere: [number, (tab: Tab) => unknown][] = [
    [30, deliver],
    [7, () => vi.advanceTimersByTime(below(2 * TIMEOUT))],
    [2, settle],
    [1, countTogether],
    [3, reload],
    [
      1,
      (tab) => {
        crash(`app#${tab.number}`)
        tab.saved.stop()
        replace(tab)
      },
    ],
    [0.3, loseConnections],
    [0.3, () => version++],
    [
      0.3,
      async (tab) => {
        // Every tab has to know who is signed in before the next user comes.
        await pass(1000)
        if (!hasLoaded(tab) || tab.isFrozen) return
        signOuts++
        await tab.saved.clear()
      },
    ],
  ]

  const act = async (tab: Tab) => {
    if (tab.isFrozen && !below(4)) tab.isFrozen = !tab.fire('resume')
    const canEdit = !tab.isFrozen && tab.shown.status.read() !== 'stopped'
    const choices = canEdit ? [...inTab, ...anywhere] : anywhere
    let left = (below(10_000) / 10_000) * choices.reduce((sum, [weight]) => sum + weight, 0)
    await choices.find(([weight]) => (left -= weight) < 0)![1](tab)
  }

  for (let step = 0; step < steps; step++) {
    await act(pick(tabs)!)
    await turns(pick([0, 0, 1, 2, 4, 8, 16])!)
  }

  // The network mends, and every tab gets the latest release.
  isCalm = true
  const answeredInStorm = server.requests.size
  for (const tab of [...tabs]) {
    tab.fire('resume')
    tab.when.apply(() => true)()
    await pass(1000)
    if (tab.saved.status.read() === 'saved') keep(tab)
  }
  reload(tabs[0]!)
  await settle()
  for (const tab of [...tabs]) if (tab.saved.status.read() === 'stopped') reload(tab)
  await settle()
  for (let round = 0; isBusy() && round < 2 * steps; round++) {
    if (!inTransit.length) vi.advanceTimersByTime(30_000)
    while (inTransit.length) deliver()
    await settle()
  }

  try {
    judge({ server, tabs, made, retried, discarded, signOuts })
    return { answeredInStorm }
  } finally {
    for (const tab of tabs) tab.saved.stop()
    await settle()
    vi.clearAllTimers()
  }
}
