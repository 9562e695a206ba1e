import { at, transaction } from '@carafe/store'
import { optimistic } from '@carafe/store/workflow'
import { rejectionOf, same, thrownBy, until } from '../fixtures/harness.ts'
import { append, deferred, fail, hear, put, storeOf } from '../fixtures/stores.ts'

export const guessing = {
  'guesses show at once, are replayed on a push, and a refused one goes alone': async () => {
    const confirmed = storeOf([])
    const shown = optimistic(confirmed)()
    const [first, second] = [deferred(), deferred()]
    const refused = rejectionOf(shown.attempt(append('a'), () => first.promise, { key: 'a' })())
    const accepted = shown.attempt(append('b'), () => second.promise, { key: 'b' })()
    put(confirmed, ['pushed'])
    same(
      [shown.read(), shown.pending.read()],
      [
        ['pushed', 'a', 'b'],
        ['a', 'b'],
      ],
    )
    first.reject(Error('refused'))
    same([await refused, shown.read()], [Error('refused'), ['pushed', 'b']])
    second.resolve()
    await accepted
    same([confirmed.read(), shown.read() === confirmed.read()], [['pushed', 'b'], true])
  },

  'an attempt that is rolled back does no work, and nobody hears of it': async () => {
    const shown = optimistic(storeOf([]))()
    const heard = hear(shown)
    let task
    const attempt = shown.attempt(append('a'), fail('worked'))
    thrownBy(transaction(() => [(task = attempt()), fail('refused')()]))
    await task
    same([shown.read(), heard], [[], []])
  },

  'cancel aborts the work, and drops the guess': async () => {
    const shown = optimistic(storeOf([]))()
    let given
    const task = shown.attempt(append('a'), (signal) => ((given = signal), deferred().promise))()
    await until(() => given)
    shown.cancel()
    await task
    same([shown.read(), given.aborted], [[], true])
  },

  'edits through writable that wait behind a send go as one': async () => {
    const [confirmed, answer, sent] = [storeOf({ text: '' }), deferred(), []]
    const shown = optimistic(confirmed)()
    const send = ({ before, after }) => (sent.push([before.text, after.text]), answer.promise)
    const text = at(shown.writable(send, { coalesce: true }), 'text')
    put(text, 't')
    await until(() => sent.length)
    put(text, 'te')
    put(text, 'tea')
    answer.resolve()
    await until(() => !shown.pending.read().length)
    same(
      [confirmed.read(), sent],
      [
        { text: 'tea' },
        [
          ['', 't'],
          ['t', 'tea'],
        ],
      ],
    )
  },
}
