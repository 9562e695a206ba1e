import { expect } from 'vitest'

/** Runs the code in each tab, and gives the values. */
export const inAll = (tabs, code) => Promise.all(tabs.map((tab) => tab.evaluate(code)))

/** Waits until the code gives the expected value in a tab, or in each of several. */
export const eventually = async (tabs, code, expected) => {
  for (const tab of [tabs].flat())
    await expect.poll(() => tab.evaluate(code), { message: code }).toEqual(expected)
}
