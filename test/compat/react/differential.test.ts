import fc from 'fast-check'
import { Fragment, memo, StrictMode } from 'react'
import { describe, expect, test } from 'vitest'
import { act, compat, h, original, render, set, storeOf } from '../support.ts'

const key = fc.constantFrom('a', 'b', 'c')
const kind = fc.constantFrom(
  'state',
  'own',
  'factory',
  'merge',
  'dispatch',
  'inline',
  'stable',
  'fresh',
)

/** A node reads one key, passes what it read to its children, and may show them only if that is even. */
const { node } = fc.letrec((tie) => ({
  node: fc.record({
    kind,
    key,
    memoised: fc.boolean(),
    hides: fc.boolean(),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
  }),
}))

const action = fc.tuple(key, fc.nat(3))

/** Each step is a batch of actions, or new props from above. */
const stepsOf = (maxLength) =>
  fc.array(fc.oneof(fc.array(action, { minLength: 1, maxLength }), fc.nat(3)), { maxLength: 6 })

const build = (library, { kind, key, memoised, hides, children }, path, log) => {
  const below = children.map((child, index) => build(library, child, `${path}.${index}`, log))
  const note = (what, result) => (log.push(`${path} ${what}`), result)
  const View = ({ value = 0, above }) => {
    const shown = hides && value % 2 ? [] : below.map((Child) => h(Child, { above: value }))
    return note(`render ${value} ${above}`, h('i', null, `${value}/${above}`, ...shown))
  }

  const read = (state) => note(`read ${state[key]}`, state[key])
  const byState = (state) => ({ value: read(state) })
  const byOwn = (state, { above }) => ({ value: note(`own ${above}`, read(state) + above) })
  const args = {
    state: [byState],
    own: [byOwn, (_, { above }) => note(`bind ${above}`, {})],
    factory: [() => note('factory', byOwn)],
    merge: [byState, null, ({ value }, _, own) => note('merge', { ...own, value: value >> 1 })],
    dispatch: [],
  }[kind]
  if (args) return library.connect(...args)(View)

  const useValue = {
    inline: (above) => library.useSelector((state) => read(state) + above),
    stable: () => library.useSelector(read),
    fresh: () => library.useSelector((state) => [read(state)], library.shallowEqual)[0],
  }[kind]
  const Hooked = ({ above }) => View({ above, value: useValue(above) })
  return memoised ? memo(Hooked) : Hooked
}

const run = (library, tree, steps, Mode) => {
  const log = []
  const store = storeOf({ a: 0, b: 0, c: 0 })
  const Root = build(library, tree, 'root', log)
  const app = (above) => h(Mode, null, h(library.Provider, { store }, h(Root, { above })))
  const view = render(app(0))
  // Siblings may take their turns in another order, so each step's log is sorted.
  const record = () => ({ page: view.container.innerHTML, log: log.splice(0).sort() })
  const records = [record()]
  for (const step of steps) {
    if (typeof step === 'number') view.update(app(step))
    else act(() => step.forEach(([key, value]) => store.dispatch(set({ [key]: value }))))
    records.push(record())
  }
  view.unmount()
  return records
}

const holds = (property) => fc.assert(property, { numRuns: 200, seed: 1 })

describe.each([
  ['in any tree', Fragment],
  ['in any tree under StrictMode', StrictMode],
])('%s', { timeout: 120_000 }, (_, Mode) => {
  test('mappers, selectors and components run as often as with react-redux', () =>
    holds(
      fc.property(node, stepsOf(1), (tree, steps) => {
        expect(run(compat, tree, steps, Mode)).toEqual(run(original, tree, steps, Mode))
      }),
    ))

  test('several actions in one batch end on the same page', () =>
    holds(
      fc.property(node, stepsOf(4), (tree, steps) => {
        const pages = (library) => run(library, tree, steps, Mode).map(({ page }) => page)
        expect(pages(compat)).toEqual(pages(original))
      }),
    ))
})
