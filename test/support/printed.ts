import { transformSync } from 'esbuild'
import { blocksOf, readPage } from '../docs/markdown.ts'

/** The first block of TypeScript that a page of the manual prints under a heading. */
export const printed = (path, heading) => {
  const page = readPage(path)
  const start = page.search(RegExp(`^#+ ${heading}$`, 'm'))
  if (start < 0) throw Error(`${path} has no heading "${heading}"`)
  return blocksOf(page.slice(start), 'ts', 'tsx')[0]
}

/** Runs such a block, with the given modules for its imports and values for its free names. Gives its exports. */
export const runPrinted = (path, heading, modules, names = {}) => {
  const block = printed(path, heading)
  const { code } = transformSync(block.code, { loader: block.language, format: 'cjs' })
  const module = {}
  const scope = { ...names, module, require: (name) => modules[name] }
  Function(...Object.keys(scope), code)(...Object.values(scope))
  return module.exports
}
