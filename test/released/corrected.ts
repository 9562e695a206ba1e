/**
 * Released tests that today's packages are allowed to fail, by title, each with its reason. Only
 * these reasons count: the test looks at internals, or expects a wrong result or a poorer error.
 */
export const corrected = {
  'the shared runtime is under the key that released versions look for':
    'It reads a property that the build shortens.',
  'bad input is a clear error, and leaves the list as it was':
    'A list with no key is valid for a table, so the same error waits until it is given an array.',
  'without a serializer, state (an array with holes or named properties) is refused and the saved text stays':
    'The state is still refused. The message says which of the two it is, and where.',
  'until a paused monitor gets an import, its old rows lead to their own states':
    'A paused monitor went on showing the old log after an import. Now it gets the new one at once.',
  'the initial state must come from a function': 'In development, advice follows the same message.',
  'refuses wrong arguments at the call': 'In development, advice follows the same message.',
  'wrong arguments fail at the call': 'In development, advice follows the same message.',
  'a hook factory refuses a store': 'In development, advice follows the same message.',
}

/** Changes to the store's released type tests: the file, the text, and what takes its place. */
export const typeTestEdits = [
  // It takes a public type from the file that defined it.
  ['fp-ts/types.test-d.ts', 'connect/types', 'connect/index'],
  // The result of `latest` has gained `cancel`, and is still that function.
  [
    'workflow/types.test-d.ts',
    "=> () => 'Loading')).toEqualTypeOf",
    "=> () => 'Loading')).toExtend",
  ],
]
