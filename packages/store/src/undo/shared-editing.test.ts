import fc from 'fast-check'
import { expect, test } from 'vitest'
import { at, create } from '../index.ts'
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
    const news = receive(++server.version, server.rows)
    for (const { confirmed } of clients) network.push(confirmed.apply(news))
    network.push(() => [accepted.push(request), resolve(news)])
  }

  const clients = [0, 1, 2].map((name) => {
    const confirmed = create(() => ({ version: 0, rows: first }))()
    const shown = optimistic(confirmed)()
    /** What the user did for each edit that has yet to be sent, and the values that were theirs. */
    const [kinds, own] = [[], new Set()]
    const send = ({ before, after }) => {
      const writes = writesOf({ before: before.rows, after: after.rows })
      const request = { name, kind: kinds.shift(), writes, own: new Set(own) }
      return new Promise((resolve, reject) => network.push(() => serve(request, resolve, reject)))
    }
    const edits = undoable(at(shown.writable(send, { onError: () => {} }), 'rows'))()
    const act = (kind, effect) => {
      const [before, count] = [edits.read(), shown.pending.read().length]
      kinds.push(kind)
      effect()
      if (shown.pending.read().length === count) kinds.pop()
      const writes = writesOf({ before, after: edits.read() })
      if (kind !== 'edit') for (const { from } of writes) expect([...own]).toContain(from)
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
        else act(kind, edits[kind] ?? at(at(edits, id), field).apply(() => `edit ${turn}`))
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
