import { expect } from 'vitest'

/** Judges what `runCases` gave. */
export const expectAllToHold = (json) => {
  const cases = Object.entries(JSON.parse(json))
  expect(cases).not.toEqual([])
  for (const [title, checks] of cases)
    for (const [index, [actual, expected]] of checks.entries())
      expect.soft(actual, `${title} (check ${index + 1})`).toEqual(expected)
}
