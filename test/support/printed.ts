import { transformSync } from 'esbuild'
import { blocksOf, readPage } from '../docs/markdown.ts'

/** The first block of TypeScript that a page of the manual prints under a heading. */
export const printed = (path, heading) => {
  const page = readPage(path)
  const start = page.search(RegExp(`^#+ ${heading}$`, 'm'))
  if (start < 0) throw Error(`${path} has no heading "${heading}"`)
  return blocksOf(page.slice(start), 'ts', 'tsx')[0]
}

const run = (source, loader, require, names) => {
  const { code } = transformSync(source, { loader, format: 'cjs', jsx: 'automatic' })
  const module = {}
  const scope = { ...names, module, require }
  Function(...Object.keys(scope), code)(...Object.values(scope))
  return module.exports
}

/** Runs such a block, with the given modules for its imports and values for its free names. Gives its exports. */
export const runPrinted = (path, heading, modules, names = {}) => {
  const { code, language } = printed(path, heading)
  return run(code, language, (name) => modules[name], names)
}

/** Runs all the blocks of a page as one module, whose imports go to `require`. Gives its exports. */
export const runPage = (path, require, names = {}) => {
  const blocks = blocksOf(readPage(path), 'ts', 'tsx').map(({ code }) => code)
  return run(blocks.join('\n'), 'tsx', require, names)
}
