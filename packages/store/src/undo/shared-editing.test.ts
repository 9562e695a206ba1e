import fc from 'fast-check'
import { expect, test } from 'vitest'
import { at, create, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { optimistic } from '../workflow/index.ts'
import { undoable } from './index.ts'

const tick = () => new Promise((resolve) => setImmediate(resolve))
const first = table(['a', 'b'].map((id) => [id, { x: 'first', y: 'first' }]))

/** The fields that differ, each with the value that the client saw there. */
const writesOf = ({ before, after }) =>
  after
    .diff(before)
    .flatMap((id) =>
      ['x', 'y']
        .map((field) => ({ id, field, from: before.get(id)[field], to: after.get(id)[field] }))
        .filter(({ from, to }) => from !== to),
    )

/** Takes the server's rows, unless newer ones have overtaken them. */
const receive = (version, rows) => (state) =>
  version > state.version
    ? { version, rows: state.rows.withAll(structuredClone([...rows])) }
    : state

const createWorld = () => {
  const server = { version: 0, rows: first, log: [], refuses: false }
  /** Messages under way, which arrive in any order. */
  const network = []
  const accepted = []

  const serve = (request, resolve, reject) => {
    const isStale = request.writes.some(
      ({ id, field, from }) => server.rows.get(id)[field] !== from,
    )
    if (isStale || server.refuses) return network.push(() => reject(Error('Refused')))
    for (const { id, field, to } of request.writes) {
      server.log.push({ request, replaced: server.rows.get(id)[field], to })
      server.rows = server.rows.update(id, (row) => ({ ...row, [field]: to }))
    }
    const update = receive(++server.version, server.rows)
    for (const { confirmed } of clients) network.push(confirmed.apply(update))
    network.push(() => [accepted.push(request), resolve(update)])
  }

  const clients = [0, 1, 2].map((name) => {
    const confirmed = create(() => ({ version: 0, rows: first }))()
    const shown = optimistic(confirmed)()
    /** The values that were this user's, and those that have been sent: only an undo sends one again. */
    const [own, known] = [new Set(), new Set(['first'])]
    const send = ({ before, after }) => {
      const writes = writesOf({ before: before.rows, after: after.rows })
      const isEdit = writes.some(({ to }) => to.startsWith(`edit ${name}`) && !known.has(to))
      const request = { name, kind: isEdit ? 'edit' : 'undo', writes, own: new Set(own) }
      for (const { to } of writes) [known, own].forEach((values) => values.add(to))
      return new Promise((resolve, reject) => network.push(() => serve(request, resolve, reject)))
    }
    let isRevised = false
    const onError = () => (isRevised = shown.pending.read().length > 0)
    shown.pending.subscribe((keys) => (isRevised &&= keys.length > 0))()
    const edits = undoable(at(shown.writable(send, { onError }), 'rows'))()
    const act = (kind, effect) => {
      // After a refusal, a waiting undo may show another value than it first wrote. Its request tells.
      const [before, isChecked] = [edits.read(), kind !== 'edit' && !isRevised]
      effect()
      const writes = writesOf({ before, after: edits.read() })
      if (isChecked) for (const { from } of writes) expect([...own]).toContain(from)
      for (const { to } of writes) own.add(to)
    }
    return { confirmed, shown, edits, act }
  })
  return { server, network, clients, accepted }
}

test('three clients that edit, undo and redo over a bad network end on the state of the server', async () => {
  const event = fc.record({
    kind: fc.constantFrom('edit', 'edit', 'undo', 'redo', ...Array(12).fill('deliver')),
    pick: fc.nat(),
    id: fc.constantFrom('a', 'b'),
    field: fc.constantFrom('x', 'y'),
  })
  let undos = 0
  await fc.assert(
    fc.asyncProperty(fc.array(event, { maxLength: 150, size: 'max' }), async (events) => {
      const { server, network, clients, accepted } = createWorld()
      const deliver = (pick) => {
        server.refuses = pick % 7 === 6
        network.splice(pick % network.length, 1)[0]?.()
        return tick()
      }
      for (const [turn, { kind, pick, id, field }] of events.entries()) {
        const { edits, act } = clients[pick % 3]
        if (kind === 'deliver') await deliver(pick)
        else
          act(kind, edits[kind] ?? at(at(edits, id), field).apply(() => `edit ${pick % 3} ${turn}`))
      }
      while (network.length) await deliver(0)

      for (const { shown } of clients) {
        expect([shown.read().rows, shown.pending.read()]).toEqual([server.rows, []])
      }
      const edited = server.log.filter(({ request }) => request.kind === 'edit').map(({ to }) => to)
      const told = accepted.filter(({ kind }) => kind === 'edit').map(({ writes }) => writes[0].to)
      expect(edited.toSorted()).toEqual([...new Set(told)].sort())
      for (const { request, replaced } of server.log.filter(
        ({ request }) => request.kind !== 'edit',
      )) {
        expect([...request.own]).toContain(replaced)
        undos++
      }
    }),
    { seed: 14, numRuns: 150 },
  )
  expect(undos).toBeGreaterThan(100)
}, 60_000)

test('with removals, groups and cancels, no undo brings back a refused value or a row that another removed', async () => {
  const kinds = ['edit', 'edit', 'remove', 'both', 'undo', 'undo', 'undo', 'redo', 'cancel']
  const event = fc.tuple(fc.constantFrom(...kinds, ...Array(12).fill('deliver')), fc.nat())
  const ids = [...'abcdef']
  const start = table(ids.map((id) => [id, 'first']))
  let restored = 0
  await fc.assert(
    fc.asyncProperty(fc.array(event, { maxLength: 120, size: 'max' }), async (events) => {
      const server = { version: 0, rows: start, refuses: false, removedBy: {} }
      const [network, refused, held] = [[], new Set(), new Set(['first', undefined])]

      const serve = (name, { before, after }, resolve, reject) => {
        const writes = after.rows.diff(before.rows).map((id) => [id, after.rows.get(id)])
        expect(writes.filter(([, value]) => refused.has(value))).toEqual([])
        // This server lets the last write win, and looks only at whether a row is there.
        if (server.refuses || writes.some(([id]) => server.rows.has(id) !== before.rows.has(id))) {
          for (const [, value] of writes) if (!held.has(value)) refused.add(value)
          return network.push(() => reject(Error('Refused')))
        }
        for (const [id, value] of writes) {
          if (!server.rows.has(id)) expect([++restored, server.removedBy[id]][1]).toBe(name)
          if (value === undefined) server.removedBy[id] = name
          server.rows = value === undefined ? server.rows.without(id) : server.rows.with(id, value)
          held.add(value)
        }
        const { rows } = server
        const version = ++server.version
        const update = (state) => (version > state.version ? { version, rows } : state)
        for (const { confirmed } of clients) network.push(confirmed.apply(update))
        network.push(() => resolve(update))
      }

      const clients = [0, 1, 2].map((name) => {
        const confirmed = create(() => ({ version: 0, rows: start }))()
        const shown = optimistic(confirmed)()
        const send = (change, signal) =>
          new Promise((resolve, reject) =>
            network.push(() => signal.aborted || serve(name, change, resolve, reject)),
          )
        const edits = undoable(at(shown.writable(send, { onError: () => {} }), 'rows'))()
        return { confirmed, shown, edits }
      })
      const deliver = (pick) => {
        server.refuses = pick % 4 === 3
        network.splice(pick % network.length, 1)[0]?.()
        return tick()
      }

      for (const [turn, [kind, pick]] of events.entries()) {
        const { shown, edits } = clients[pick % 3]
        const edit = edits.apply((rows) => rows.update(ids[(pick >> 2) % 6], () => `edit ${turn}`))
        const remove = edits.apply((rows) => rows.without(ids[(pick >> 5) % 6]))
        const both = transaction(() => [edit(), remove()])
        if (kind === 'deliver') await deliver(pick)
        else ({ ...edits, edit, remove, both, cancel: shown.cancel })[kind]()
      }
      while (network.length) await deliver(0)
      for (const { shown } of clients) expect(shown.read().rows).toBe(server.rows)
    }),
    { seed: 14, numRuns: 300 },
  )
  expect(restored).toBeGreaterThan(50)
})
