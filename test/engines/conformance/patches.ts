import { deepEqual } from '@carafe/store'
import { applyPatches, diff, invert, reconcile } from '@carafe/store/patch'
import { table } from '@carafe/store/table'
import { same, thrownBy } from '../fixtures/harness.ts'

const cards = () => table(['a', 'b', 'c'].map((key) => [key, { title: key, due: new Date(0) }]))

export const patches = {
  'patches lead from one state to the other through JSON, and their inverse leads back': () => {
    const before = { cards: cards() }
    const edited = before.cards.update('a', (card) => ({ ...card, title: 'Zoë' }))
    const after = { cards: edited.move('c', 0).with('d', { title: 'd' }), tags: ['new'] }
    const sent = JSON.parse(JSON.stringify(diff(before, after)))
    const result = applyPatches(sent)(before)
    same(Array.from(result.cards), Array.from(after.cards))
    same(result.cards.get('b') === before.cards.get('b'), true)
    same(deepEqual(applyPatches(invert(sent))(result), before), true)
  },

  'a malformed patch is refused, and __proto__ is an ordinary key': () => {
    same(thrownBy(() => applyPatches([{ op: 'copy', path: [] }])({})).name, 'TypeError')
    const state = applyPatches([{ op: 'add', path: ['__proto__'], after: { admin: true } }])({})
    same(Object.keys(state), ['__proto__'])
    same(state.admin, undefined)
  },

  'reconcile keeps each part that is deeply equal': () => {
    const make = (title) => ({ cards: cards(), seen: new Set([1]), by: new Map([[1, []]]), title })
    const old = make('old')
    const next = reconcile(old, make('new'))
    same(
      Object.keys(next).filter((key) => next[key] !== old[key]),
      ['title'],
    )
  },
}
