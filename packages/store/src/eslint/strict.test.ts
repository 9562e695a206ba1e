import { describe, expect, test } from 'vitest'
import { carafe, carafeStrict } from './index.ts'
import { lines, lint, lintSamples } from './test/lint.ts'

const preamble = `
import { at, create, liftAndApply, reset, select, transaction, watch } from '@carafe/store'
import type { IO, Reducer, Store } from '@carafe/store'
import { checkReducers } from '@carafe/store/devtools'
import { applyEither } from '@carafe/store/fp-ts'
import { persist } from '@carafe/store/persist'
import { table, type Table } from '@carafe/store/table'
import { undoable } from '@carafe/store/undo'
import { latest, optimistic } from '@carafe/store/workflow'
import { useSelector, useState } from '@carafe/store-react'
import { createSlice } from '@reduxjs/toolkit'
import { produce } from 'immer'
import { randomUUID } from 'node:crypto'
import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import type { Reducer as ReduxReducer, Store as ReduxStore } from 'redux'
type Row = { id: number; done: boolean; tags: string[]; due: Date }
declare const log: (...args: unknown[]) => void, ok: boolean, row: Row, stores: Store<number>[]
declare const reduxStore: ReduxStore, load: (id: number) => IO<Promise<void>>, input: HTMLInputElement
declare const onUnmount: (cleanup: () => void) => void, given: { count: Store<number> }
declare const bind: (reducer: Reducer<Row[]>) => void, fill: (target: object) => void
declare const frozen: Store<import('immutable').Map<string, number>>
declare const frozenList: Store<import('immutable').List<number>>
const store = create(() => 0)(), text = create(() => '')(), rows = create((): Row[] => [])()
const app = create(() => ({ rows: [row], byId: new Map<number, Row>(), user: { name: '' } }))()
const cards = create(() => table<number, Row>())()
const shown = optimistic(rows)(), edits = undoable(rows)(), saved = persist(store, { key: 'n' })()
const search = latest(text, async (_signal, query: string) => () => query)
const empty = () => 0, same = (all: Row[]) => all, send = async () => {}
let nextId = 0
`

/** By rule: the slips that one file shows, then those that only types show. */
const slips = {
  'no-unrun-effect': [
    `const unsubscribe = store.subscribe(log); unsubscribe()
    const stopWatching = watch(store, log)
    const stop = persist(store, { key: 'n' })
    const off = ok ? select(store, String).subscribe(log) : undefined
    let dispose; dispose = checkReducers(store)
    class View { unsubscribe = store.subscribe(log) }
    const handle = { stop: shown.subscribe(log) }
    const stopRef = useRef(log); stopRef.current = store.subscribe(log)
    const cleanups: (() => void)[] = []; cleanups.push(store.subscribe(log))
    const stops = [store.subscribe(log)]
    onUnmount(store.subscribe(log))
    useEffect(() => store.subscribe(log), [])
    useEffect(() => { log(); return store.subscribe(log) }, [])
    useEffect(() => { const done = store.subscribe(log); return done }, [])
    useEffect(() => { const link = store.subscribe(log); return () => { link() } }, [])
    useSyncExternalStore((wake) => store.subscribe(wake), store.read)
    const follow = (source: Store<number>) => { const unsubscribe = source.subscribe(log) }
    const { count } = given; useSelector(String, count); count.subscribe(log)
    const { count } = given; count.apply(empty)(); count.subscribe(log)
    const { count } = given; select(count, String); count.apply(empty)
    store.subscribe(log)
    transaction(() => stores.map((s) => s.apply(() => 0)))()
    const wipe = (next: Reducer<number>) => transaction(() => stores.map((s) => s.apply(next)))()
    transaction(() => stores.map((s) => s.apply(empty)))()
    transaction(() => { return stores.flatMap((s) => [reset(s)]) })()
    transaction(() => [...stores.map(reset)])()
    transaction(() => store.apply(empty))()
    const clearAll = transaction(() => store.apply(empty))
    stores.map((s) => reset(s))
    stores.forEach((s) => s.apply(empty))
    Array.from(stores, (s) => reset(s))
    await Promise.all([search('a'), send()])
    const runs = ['a'].map(search); log(await Promise.allSettled(runs))
    const clear = () => store.apply(empty); clear()
    setTimeout(() => store.apply(empty))
    watch(text, () => store.apply(empty))()
    void send().then(() => store.apply(empty)).catch(log)
    reset(store)
    optimistic(rows)
    undoable(rows)
    await shown.attempt(same, send)
    const { attempt } = shown; attempt(same, send)
    const use = (props: { view: typeof shown }) => { props.view.attempt(same, async () => {}) }
    shown.cancel
    shown.writable(send).apply(same)
    edits.undo
    <button onClick={() => edits.redo} />
    edits.clear
    edits.group
    const drag = edits.group(); drag.end
    const { cancel } = edits.group(); cancel
    search.cancel
    const find = useMemo(() => latest(text, async () => () => ''), []); find()
    persist(store, { key: 'n', onClear: () => search.cancel })()
    persist(store, { key: 'n', onClear() { return reset(rows) } })()
    await saved.flush
    await saved.clear`,
    `const unsubscribe = given.count.subscribe(log)
    await Promise.all([1, 2].map((id) => load(id)))`,
  ],
  'require-reducer-return': [
    `at(rows, 0).apply((old) => { if (old) log(old) })()
    at(rows, 0).apply((old) => { if (old?.done) return { ...old, done: false } })()
    at(rows, 0).apply((old) => { if (ok) return; return old })()
    at(rows, 0).apply((old) => { if (old === row) return; return old })()
    at(rows, 0).apply((old) => { try { return old } catch { log() } })()
    at(rows, 0).apply(() => {})()
    function forget(old?: Row) { log(old) } at(rows, 0).apply(forget)()
    cards.apply((all) => all.update(1, (old) => { log(old) }))()`,
    '',
  ],
  'no-state-mutation': [
    `rows.apply((all) => all.reverse())()
    rows.apply((all) => { all.push(row); return all })()
    rows.apply((all) => [...all.sort()])()
    rows.apply((all) => { all[0]!.id++; return [...all] })()
    rows.apply((all) => { [all[0], all[1]] = [all[1]!, all[0]!]; return all })()
    rows.apply((all) => all.map((old) => { old.done = true; return old }))()
    rows.apply((all) => { for (const old of all) old.tags.pop(); return all })()
    rows.apply((all) => { const old = all.find((r) => r.done); old?.due.setHours(0); return all })()
    rows.apply((all) => { const next = [...all]; next[0]!.done = true; return next })()
    rows.apply((all) => { const [first] = all.slice().sort(); first!.done = true; return all })()
    app.apply((old) => { const next = { ...old }; next.user.name = ''; return next })()
    app.apply((old) => { const next = { ...old, rows: [] }; next.user.name = ''; return next })()
    app.apply(({ rows, ...rest }) => ({ ...rest, rows: (rows ?? []).sort() }))()
    app.apply((old) => Object.assign(old, { rows: [] }))()
    app.apply((old) => { delete (old as Partial<typeof old>).user; return old })()
    app.apply((old) => { old.byId.set(1, row); return old })()
    app.apply((old) => { new Map(old.byId).get(1)!.done = true; return old })()
    app.apply((old) => { Array.from(old.rows).forEach((r) => { r.id = 0 }); return old })()
    cards.apply((all) => all.update(1, (old) => { old.done = true; return old }))()
    const finish = (all: Table<number, Row>) => all.without(2).update(1, (old) => Object.assign(old, row))
    const flip = (all: Row[]) => all.reverse(); rows.apply(ok ? flip : same)()
    const add = (item: Row) => (all: Row[]) => { all.push(item); return all }; edits.apply(add(row))()
    liftAndApply(() => (all: Row[]) => all.reverse(), rows)
    const flip: Reducer<Row[]> = (all) => all.reverse()
    const flip = (): Reducer<Row[]> => (all) => all.reverse()
    const flip = ((all) => all.reverse()) satisfies Reducer<Row[]>
    await shown.attempt((all) => all.reverse(), send)()
    await shown.attempt(same, async () => (all) => all.reverse())()
    shown.writable(async () => (all) => all.reverse())
    latest(rows, async () => (all) => all.reverse())
    applyEither(rows, (all) => ({ _tag: 'Right', right: all.reverse() }))()
    useSelector((old) => old.rows.sort(), app)
    select(rows, (all) => all.reverse())
    const all = useState(rows); all.sort()
    app.read().user.name = 'Ann'`,
    `bind((all) => all.reverse())
    const flip = (all: Row[]) => all.reverse(); bind(flip)
    at(app, 'byId').apply((byId) => byId.set(1, row))()`,
  ],
  'no-impure-reducer': [
    `<input onChange={(e) => text.apply(() => e.currentTarget.value)()} />
    <input onChange={(change) => text.apply(() => change.target.value)()} />
    <input onChange={({ target }) => text.apply(() => target.value)()} />
    <input onChange={(e) => { const field = e.currentTarget; text.apply(() => field.value)() }} />
    <input onChange={(e) => text.apply(() => { const { target } = e; return target.value })()} />
    <input onChange={(e) => text.apply(() => { const field = e.currentTarget; return field.value })()} />
    <input onChange={(e) => rows.apply((all) => all.map((r) => ({ ...r, done: e.target.checked })))()} />
    <form onSubmit={(e) => text.apply(() => String(new FormData(e.currentTarget).get('a')))()} />
    input.addEventListener('input', (typed) => text.apply(() => (typed.target as HTMLInputElement).value)())
    const field = document.querySelector('input')!; text.apply(() => field.value)()
    const draft = useRef(''); text.apply(() => draft.current)()
    store.apply(() => Date.now())()
    store.apply(() => Math.random())()
    text.apply(() => new Date().toISOString())()
    text.apply(() => crypto.randomUUID())()
    text.apply(() => randomUUID())()
    store.apply(() => nextId++)()
    store.apply(() => text.read().length)()
    cards.apply((all) => all.update(1, (old) => ({ ...old, due: new Date() })))()`,
    `text.apply(() => input.value)()`,
  ],
}

const sound = lines(`
  const unsubscribe = store.subscribe(log)(); unsubscribe()
  const unsubscribe = reduxStore.subscribe(log); unsubscribe()
  reduxStore.subscribe(log)
  useEffect(() => reduxStore.subscribe(log), [])
  const start = store.subscribe(log); start()
  const stopWhenIdle = watch(store, log); stopWhenIdle()
  const stopWatching = watch(store, log); const end = stopWatching(); end()
  const stop = saved.stop; stop()
  const services = { follow: store.subscribe(log), cancel: store.apply(empty) }
  const starts: IO<unknown>[] = []; starts.push(store.subscribe(log))
  const follow = (): IO<() => void> => store.subscribe(log)
  useEffect(store.subscribe(log), [])
  useEffect(() => store.subscribe(log)(), [])
  useEffect(() => search.cancel, [])
  useEffect(() => { const start = store.subscribe(log); start(); return () => log() }, [])
  transaction(() => stores.map((s) => s.apply(empty)()))()
  transaction(() => stores.map(reset).forEach((run) => run()))()
  const later = transaction(() => { log(); return store.apply(empty) })(); later()
  const effects = stores.map((s) => s.apply(empty)); effects.reverse()
  await Promise.all(['a'].map((query) => search(query)()))
  const next = await send().then(() => store.apply(empty)); next()
  await shown.attempt(same, send)(); shown.cancel(); search.cancel(); await saved.clear()
  await saved.flush(); addEventListener('blur', saved.flush); useEffect(() => () => void saved.flush(), [])
  const drag = edits.group(); drag.end(); edits.undo(); reset(store)()
  <button onClick={edits.undo} onBlur={search.cancel} onFocus={reset(store)} />
  log.apply(input); log.apply(undefined, [1]); transaction(() => log.apply(null))()
  const lodash = { attempt: log }; lodash.attempt(log, 1)
  const again = (): unknown => again(); again(); const loop: any = loop.next; loop.push()
  at(rows, 0).apply((old) => old && { ...old, done: true })()
  at(rows, 0).apply((old) => { if (old) return { ...old, done: true } })()
  at(rows, 0).apply((old) => { if (!old) return; return { ...old, done: true } })()
  at(rows, 0).apply((old) => { if (old === undefined) return; return old })()
  at(rows, 0).apply((old) => { if (old != null) { return old } })()
  at(rows, 0).apply(() => { return undefined })()
  at(rows, 0).apply((old) => { if (typeof old === 'undefined') return; return old })()
  at(rows, 0).apply((old) => { if (undefined === old) return; return old })()
  function fail(): never { throw Error('No') } store.apply((n) => { if (ok) return n; fail() })()
  store.apply((n) => { do { if (++n > 5) return n } while (true) })()
  persist(store, { key: 'n', onClear: search.cancel })(); persist(store, { key: 'n', onClear: () => reset(rows)() })()
  rows.apply((all) => { const next = [...all]; next.forEach((r, i, own) => { own[i] = { ...r } }); next[0]!.id++; return next })()
  app.apply((old) => { const next = { ...old, user: { name: '' } }; const alias = next; alias.user.name = 'a'; return next })()
  store.apply((n) => { if (ok) return n; else throw Error('No') })()
  store.apply(() => { switch (ok) { case true: return 1; case false: return 0 } })()
  store.apply((n) => { function note() { return } note(); n += 1; return n })()
  rows.apply((all) => [...all].sort())()
  rows.apply((all) => all.slice().reverse())()
  rows.apply((all) => all.filter((r) => r.done).sort().reverse())()
  rows.apply((all) => { const next = [...all]; next.push(row); next[0] = row; return next })()
  rows.apply((all) => { const next = [...all]; next[0] = { ...row }; next[0].done = true; return next })()
  rows.apply((all) => { const next = all.map((r) => ({ ...r })); next[0]!.done = true; return next })()
  rows.apply((all) => { all = [...all]; all.push(row); return all })()
  rows.apply((all) => { const [, ...rest] = all; return rest.reverse() })()
  rows.apply((all) => all.reduce((kept: Row[], r) => { kept.push(r); return kept }, []))()
  rows.apply((all) => { const next = structuredClone(all); next[0]!.done = true; return next })()
  app.apply((old) => { const next = { ...old, rows: [...old.rows] }; next.rows.push(row); return next })()
  app.apply((old) => { const next = { ...old }; next.rows = []; next.rows.push(row); return next })()
  app.apply((old) => { const next = { ...old }; fill(next); next.rows.push(row); return next })()
  app.apply((old) => ({ ...old, byId: new Map(old.byId).set(1, row) }))()
  app.apply((old) => Object.assign({}, old, { rows: [] }))()
  rows.apply(produce((draft) => { draft.push(row) }))()
  rows.apply((all) => produce(all, (draft) => { draft[0]!.done = true }))()
  const recipe = (draft: Row[]) => { draft.push(row) }; rows.apply(produce(recipe))()
  createSlice({ name: 'rows', initialState: [row], reducers: { add(all) { all.push(row) } } })
  const legacy: ReduxReducer<number> = () => Date.now()
  frozen.apply((map) => map.set('a', 1))()
  cards.apply((all) => all.update(1, (old) => ({ ...old, done: true })))()
  const database = { update: (_: number, edit: (r: Row) => void) => edit(row) }; database.update(1, (r) => { r.id = 1 })
  const reader = { read: () => [1] }; reader.read().sort(); store.apply(() => reader.read().length)()
  <input onChange={(e) => { const { value } = e.currentTarget; text.apply(() => value)() }} />
  <input onKeyDown={(e) => text.apply((old) => old + e.key)()} />
  <input onChange={(e) => text.apply(() => e.target.name)()} />
  const move = { target: { value: '' } }; text.apply(() => move.target.value)()
  const now = Date.now(); text.apply(() => new Date(now).toISOString())()
  store.apply((n) => { let count = n; return count++ })()
  create(() => ({ stamp: empty }))().apply(() => ({ stamp: () => Date.now() }))()
`)

const soundWithTypes = ['frozenList.apply((list) => list.push(1).sort())()']
const erasing = 'at(rows, 0).apply((row) => { if (row) row.done = true })()'

const casesOf = (kinds) =>
  Object.entries(slips).flatMap(([rule, texts]) =>
    lines(texts.slice(0, kinds).join('\n')).map((sample) => [sample, rule]),
  )

const samples = [...casesOf(2).map(([sample]) => sample), ...sound, ...soundWithTypes, erasing]
const rulesBySample = lintSamples(preamble, samples)

describe.each([
  ['with types', true, casesOf(2), [...sound, ...soundWithTypes]],
  ['without types', false, casesOf(1), sound],
])('%s', (_, hasTypes, cases, accepted) => {
  const rulesOn = rulesBySample(carafeStrict, hasTypes)

  test.each(cases)('%s is reported once, by %s', (sample, rule) => {
    expect(rulesOn(sample)).toEqual([rule])
  })

  test.each(accepted)('%s is accepted', (sample) => {
    expect(rulesOn(sample)).toEqual([])
  })

  test('a reducer that edits its row and returns nothing is told both', () => {
    expect(rulesOn(erasing)).toEqual(['require-reducer-return', 'no-state-mutation'])
  })

  test('`carafe` passes what it has always passed, and knows the newer effects', () => {
    const rulesOn = rulesBySample(carafe, hasTypes)
    const passed = [
      'const unsubscribe = store.subscribe(log); unsubscribe()',
      'transaction(() => stores.map((s) => s.apply(empty)))()',
      'rows.apply((all) => all.reverse())()',
      'store.apply(() => Date.now())()',
      erasing,
      ...sound,
    ]
    expect(passed.flatMap(rulesOn)).toEqual([])
    expect(['reset(store)', 'optimistic(rows)', 'undoable(rows)'].flatMap(rulesOn)).toHaveLength(3)
  }, 60_000)
})

test('a message says what to write', () => {
  const code = `list.apply((all) => all.sort())(); (e) => text.apply(() => e.currentTarget.value)()`
  expect(lint(code, [carafeStrict]).map(({ message }) => message)).toEqual([
    expect.stringContaining('`[...items].sort(compare)`'),
    expect.stringContaining('`const value = e.currentTarget.value`'),
  ])
})

test('the editor is offered the () where it is missing', () => {
  const start = "import { transaction } from '@carafe/store'; transaction(() => all.map((store) => "
  const [{ suggestions }] = lint(start + 'store.apply(empty)))()', [carafeStrict])
  const end = (start + 'store.apply(empty)').length
  expect(suggestions[0].fix).toEqual({ range: [end, end], text: '()' })
})

test('without types, a file that imports Immutable.js may use what push returns', () => {
  const code = "import { List } from 'immutable'; list.apply((all) => all.push(1))()"
  expect(lint(code, [carafeStrict])).toEqual([])
})

test("the compat entry's store is Redux's, whose subscribe acts at once", () => {
  const code = "import { useStore } from '@carafe/store-react/compat'; useStore().subscribe(log)"
  expect(lint(code, [carafeStrict])).toEqual([])
  expect(lint(code.replace('/compat', ''), [carafeStrict])).toHaveLength(1)
})

test('both configurations can be listed together', () => {
  expect(lint('list.apply((all) => all.sort())', [carafe, carafeStrict])).toHaveLength(2)
})
