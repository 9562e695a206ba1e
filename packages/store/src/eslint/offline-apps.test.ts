import { describe, expect, test } from 'vitest'
import { carafe, carafeStrict } from './index.ts'
import { lines, lint, lintSamples } from './test/lint.ts'

const preamble = `
import { create, transaction, type Store } from '@carafe/store'
import { database, outbox } from '@carafe/store/offline'
import { applyPatches, diff, reconcile, type Patch } from '@carafe/store/patch'
import { remember } from '@carafe/store/persist'
import { groupBy, join, mapRows, query, summary, table, type Table } from '@carafe/store/table'
import { useEffect } from 'react'
type Row = { title: string; tags: string[]; site: string }
type Rows = Table<string, Row>
declare const log: (...args: unknown[]) => void, row: Row, patches: Patch[], ids: string[]
declare const given: { rows: Store<Rows> }, fetched: Rows
const theme = create(() => 'light')(), rows = create(() => table<string, Row>())()
const saved = database(rows, { name: 'rows' })(), todos = outbox(saved)(), send = async () => {}
const remove = todos.define('remove', (id: string) => (all) => all.without(id), send)
const edits = todos.writable('edits', send), points = { empty: 0, concat: Math.max }
`

const exportsUnrun = `
  remember(theme, { key: 'theme' })
  database(rows, { name: 'rows' })
  outbox(saved)
  rows.apply(applyPatches(patches))
  applyPatches(patches)`

const slips = Object.entries({
  'no-unrun-effect': `${exportsUnrun}
    remove('a')
    todos.retry()
    todos.discard('a')
    todos.subscribe(log)
    todos.waiting.subscribe(log)
    saved.status.subscribe(log)
    mapRows(rows, (one) => one.title).subscribe(log)
    const patch = applyPatches<Rows>(patches); edits.apply(patch)
    const patch = applyPatches<Rows>(patches); given.rows.apply(patch)
    const { retry } = todos; retry('a')
    ids.forEach(todos.discard)
    ids.forEach((id) => remove(id))
    const view = <button onClick={() => todos.retry('a')} />
    const view = <button onClick={() => remove('a')} />
    transaction(() => ids.map((id) => remove(id)))()
    const stop = remember(theme, { key: 'theme' })
    const stop = database(rows, { name: 'rows' })
    useEffect(() => remember(theme, { key: 'theme' }), [])
    database(rows, { name: 'rows', onClear: () => todos.retry() })()
    await saved.clear
    await saved.flush
    saved.stop`,
  'no-state-mutation': `
    todos.define('tag', () => (all) => { all.get('a')!.tags.push('new'); return all }, send)
    todos.define('tag', () => (all) => all, async () => (all) => { all.get('a')!.title = ''; return all })
    todos.writable('edits', async () => (all) => { all.get('a')!.title = ''; return all })
    todos.read().get('a')!.title = ''
    rows.apply((all) => { const next = applyPatches<Rows>(patches)(all); next.get('a')!.title = ''; return next })()
    rows.apply((all) => { const next = reconcile(all, fetched); next.get('a')!.title = ''; return next })()
    mapRows(rows, (one) => one.tags.sort())
    groupBy(rows, (one) => one.tags.pop())
    join(rows, rows, (one) => one.tags.shift(), (one) => one)
    join(rows, rows, (one) => one.site, (one, site) => site?.tags.sort())
    summary(points, (one: Row) => one.tags.push(''))
    query(rows, { where: (one) => one.tags.pop() === 'new' })
    query(rows, { orderBy: (a, b) => a.tags.length - b.tags.reverse().length })`,
  'require-reducer-return': `
    todos.define('log', () => (all) => { log(all) }, send)
    todos.writable('edits', async () => (all) => { log(all) })`,
  'no-impure-reducer': `
    todos.define('add', () => (all) => all.with(crypto.randomUUID(), row), send)
    todos.define('add', () => (all) => all, async () => (all) => all.with(String(Date.now()), row))
    edits.apply(() => todos.read())()`,
}).flatMap(([rule, text]) => lines(text).map((sample) => [sample, rule]))

const sound = lines(`
  remove('a')(); todos.retry()(); todos.discard('a')(); await saved.clear(); saved.stop()
  const stop = remember(theme, { key: 'theme' })(); stop()
  useEffect(() => database(rows, { name: 'rows' })().stop, [])
  const view = <button onClick={todos.retry('a')} onBlur={remove('a')} />
  todos.define('add', (id: string) => (all) => all.with(id, row), send)
  todos.define('add', () => { const id = crypto.randomUUID(); return (all) => all.with(id, row) }, send)
  todos.define('add', () => (all) => all, async (args) => { log(args, Date.now()) })
  todos.writable('edits', async (sent) => applyPatches(sent))
  rows.apply((now) => reconcile(now, applyPatches<Rows>(diff(fetched, now))(fetched)))()
  mapRows(rows, (one) => [...one.tags].sort())
  summary({ empty: [] as string[], concat: (a, b) => [...a, ...b].sort() }, (one: Row) => one.tags)
  ids.join(', ')
`)

const rulesBySample = lintSamples(preamble, [...slips.map(([sample]) => sample), ...sound])

describe.each([
  ['with types', true],
  ['without types', false],
])('%s', (_, hasTypes) => {
  const rulesOn = rulesBySample(carafeStrict, hasTypes)
  const plainRulesOn = rulesBySample(carafe, hasTypes)

  test.each(slips)('%s is reported once, by %s', (sample, rule) => {
    expect(rulesOn(sample)).toEqual([rule])
  })

  test.each(sound)('%s is accepted', (sample) => {
    expect(rulesOn(sample)).toEqual([])
  })

  test.each(lines(exportsUnrun))('%s is reported by `carafe` too', (sample) => {
    expect(plainRulesOn(sample)).toEqual(['no-unrun-effect'])
  })
})

test('patches that are given to no store are told where they go', () => {
  const code = "import { applyPatches } from '@carafe/store/patch'; applyPatches(patches)"
  expect(lint(code, [carafe])).toMatchObject([
    { message: expect.stringContaining('`store.apply(applyPatches(patches))()`') },
  ])
})
