/**
 * Gives what only development needs, and nothing where `process.env` cannot be read: on a page with
 * no bundler, where `process` may even be an element's id, or on Deno without permission. The caller
 * writes the test of NODE_ENV out, so that a bundler can drop what follows it.
 *
 * @example
 * inDevelopment(() => process.env.NODE_ENV !== 'production' && warn)?.(state)
 */
export const inDevelopment = <A>(load: () => A | false): A | undefined => {
  try {
    return load() || undefined
  } catch {
    return undefined
  }
}
