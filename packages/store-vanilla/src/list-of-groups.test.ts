import { create } from '@carafe/store'
import { groupBy, table } from '@carafe/store/table'
import { expect, test, vi } from 'vitest'
import { list, mount } from './index.ts'

test('a list of lists shows what groupBy gives, and paints only the row that changed', () => {
  const words = create(() => table(['bee', 'ant', 'bat', 'ape'].map((word, id) => [id, word])))()
  const byLetter = groupBy(words, (word) => word[0])
  const paint = vi.fn((host, word) => void (host.textContent = `${word};`))
  const host = document.createElement('div')
  const { update } = mount(list(list((row) => (word) => paint(row, word))), host, byLetter.read())
  byLetter.subscribe(update)()
  const shown = () => [...host.children].map((group) => group.textContent)
  expect(shown()).toEqual(['ant;ape;', 'bee;bat;'])

  paint.mockClear()
  words.apply((all) => all.with(1, 'bug'))()
  expect(shown()).toEqual(['ape;', 'bee;bug;bat;'])
  expect(paint).toHaveBeenCalledTimes(1)
})
