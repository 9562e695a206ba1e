import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

const STORE = 'packages/store/src'

/** In development, advice now follows the message, so it is matched as a part. */
const withAdvice = (file, call, message) => ({
  file,
  reason: 'It expects a poorer error: the same message, without the advice that now follows it.',
  was: `expect(() => ${call}).toThrow(new TypeError('${message}'))`,
  now: `expect(() => ${call}).toThrow(TypeError); expect(() => ${call}).toThrow('${message}')`,
})

/** For a test that is about nothing but internals. */
const skipped = (file, opening, reason) => ({
  file,
  reason,
  was: opening,
  now: opening.replace('test', 'test.skip'),
})

/** The first two releases have these alike. */
const INTERNALS = [
  {
    file: `${STORE}/two-copies.test.ts`,
    reason: 'It reads a property that the build shortens.',
    was: "toHaveProperty('queue')",
    now: "toHaveProperty('q')",
  },
  {
    file: `${STORE}/workflow/observables.test.ts`,
    reason: 'It reads a property that the build shortens.',
    was: 'internalsOf(store).initial',
    now: 'internalsOf(store).n',
  },
  {
    file: `${STORE}/fp-ts/types.test-d.ts`,
    reason: 'It takes a public type from the file that defined it.',
    was: 'connect/types',
    now: 'connect/index',
  },
  {
    file: `${STORE}/leaks.test.ts`,
    reason: 'No entry leads to the cache of parts.',
    was: "import { partsOf } from './derived/parts.ts'",
    now: '',
  },
  {
    file: `${STORE}/leaks.test.ts`,
    reason: 'It counts the entries of that cache.',
    was: 'await expect.poll(() => (globalThis.gc(), partsOf(store).byKey.size), { timeout: 10_000 }).toBe(1)',
    now: 'globalThis.gc()',
  },
]

/**
 * What may differ from a release's tests: in `file`, the text that `was` there, and what stands there
 * `now`. The rest of the test still runs. Only these reasons count: it looks at internals, or expects
 * a wrong result or a poorer error. One that is for today's adapters alone says so in `adapters`.
 */
const EXCUSES = {
  d4f09ac: [
    ...INTERNALS,
    withAdvice(`${STORE}/create.test.ts`, 'create({ count: 0 })', 'initial must be a function'),
    withAdvice(`${STORE}/create.test.ts`, 'store.apply(1)', 'reducer must be a function'),
    withAdvice(
      `${STORE}/lift-and-apply.test.ts`,
      'liftAndApply(store, add)',
      'makeReducer must be a function',
    ),
    withAdvice(
      'test/views/hooks/lifecycle.test.ts',
      'factory(store)',
      'getSource must be a function',
    ),
    {
      file: 'packages/store-vanilla/src/list.test.ts',
      adapters: 'today',
      reason:
        'It expects a refusal of what is right for a table. Given an array, the list has that error.',
      was: 'expect(() => list(field))',
      now: "expect(() => mount(list(field), host, ['a']))",
    },
    {
      file: `${STORE}/persist/format.test.ts`,
      reason:
        'It expects a poorer error. The state is still refused, and the message says where the hole is.',
      was: "['state (an array with holes or named properties)', Array(2)]",
      now: "['state[0] (a hole)', Array(2)]",
    },
    {
      file: `${STORE}/persist/format.test.ts`,
      reason: 'Likewise, for an array that has both a hole and a named property.',
      was: "['state (an array with holes or named properties)', Object.assign(",
      now: "['state[0] (a hole)', Object.assign(",
    },
    {
      file: `${STORE}/persist/format.test.ts`,
      reason: 'Likewise: for a hole, the advice is how to avoid it, and not to add a serializer.',
      was: "expect(errors[0].message).toContain('serializer option')",
      now: "expect(errors[0].message).toContain(/a hole/.test(where) ? 'past the end' : 'serializer option')",
    },
    {
      file: `${STORE}/devtools/devtools.test.ts`,
      reason:
        'It expects a wrong result: a paused monitor went on showing the old log after an import.',
      was: `[{ state: 9 }] } })
    monitor.click(0)
    expect(store.read()).toBe(0)`,
      now: `[{ state: 9 }] } })
    monitor.click(0)
    expect(store.read()).toBe(9)`,
    },
    {
      file: `${STORE}/workflow/types.test-d.ts`,
      reason: 'The result of `latest` has gained `cancel`, and is still that function.',
      was: "=> () => 'Loading')).toEqualTypeOf",
      now: "=> () => 'Loading')).toExtend",
    },
  ],
  '222d8b6': [
    ...INTERNALS,
    {
      file: `${STORE}/workflow/optimistic.test.ts`,
      reason: "It expects a wrong result: `send` was given a refused edit's value.",
      was: '{ before: { n: 1 }, after: { n: 2 } }',
      now: '{ before: { n: 0 }, after: { n: 2 } }',
    },
    {
      file: `${STORE}/undo/optimistic.test.ts`,
      reason: "It expects a wrong result: `send` was given a refused edit's value.",
      was: "'1,2,0'",
      now: "'0,2,0'",
    },
    {
      file: `${STORE}/undo/take-back.test.ts`,
      reason:
        'It expects a wrong result: undo left our id in a list that someone else had added to. Repeated items are still one value.',
      was: "['an array with no keys', [1], [1, 2], [1, 2, 3]]",
      now: "['an array with no keys', [1, 1], [1, 1, 2], [1, 1, 2, 3]]",
    },
    {
      file: `${STORE}/derived/containers.test.ts`,
      reason: "It expects a wrong result: another realm's Map was refused.",
      was: `1)).toThrow(
    "not another realm's or library's Map",
  )`,
      now: '1)).not.toThrow(\n\n)',
    },
    {
      file: `${STORE}/table/structure.test.ts`,
      reason: 'No entry leads to the trie.',
      was: "import { put } from './trie.ts'",
      now: '',
    },
    skipped(`${STORE}/table/structure.test.ts`, "test('a trie keeps no node", 'It calls the trie.'),
    skipped(
      `${STORE}/table/structure.test.ts`,
      "test('ranks that have spread",
      'It replaces a private constant.',
    ),
    {
      file: `${STORE}/table/structure.test.ts`,
      reason: 'The skipped test above imports a private file.',
      was: "import('./table.ts')",
      now: "import('./index.ts')",
    },
    {
      file: `${STORE}/table/table.test.ts`,
      reason: 'It calls the private hash function.',
      was: `const { hashOf } = await import('./hash.ts')
    expect(new Set(ids.map((id) => hashOf(id))).size).toBeGreaterThan(ids.length * 0.99)`,
      now: '\n',
    },
    skipped(
      `${STORE}/table/table.test.ts`,
      "test('stay apart even if their hashes",
      'It replaces the private hash function.',
    ),
  ],
}

/** Edits a release's checkout. An excuse has to fit exactly one place. */
export const applyExcuses = async (root, release, adapters) => {
  for (const { file, was, now, ...excuse } of EXCUSES[release]) {
    if (excuse.adapters && excuse.adapters !== adapters) continue
    const parts = (await readFile(join(root, file), 'utf8')).split(was)
    if (parts.length !== 2)
      throw new Error(`An excuse fits ${parts.length - 1} places in ${release}'s ${file}: ${was}`)
    await writeFile(join(root, file), parts.join(now))
  }
}
