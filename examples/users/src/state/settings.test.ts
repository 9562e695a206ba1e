import { expect, test } from 'vitest'
import { defaultSettings, settingsOr } from './settings.ts'

test('saved settings of the right shape are accepted', () => {
  const saved = { order: 'name', outage: true }
  expect(settingsOr(saved, defaultSettings)).toEqual(saved)
})

test('saved settings of another shape give way to the defaults', () => {
  expect(settingsOr({ order: 'age', outage: true }, defaultSettings)).toBe(defaultSettings)
})
