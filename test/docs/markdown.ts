import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository } from '../packaging/packages.ts'

const FENCED = /^( *)(`{3,})(\S*).*\n([^]*?)^\1\2$/gm

export const readPage = (path) => readFileSync(join(repository, path), 'utf8')

/** The fenced blocks in the given languages. `line` counts the lines above a block's code. */
export const blocksOf = (text, ...languages) =>
  [...text.matchAll(FENCED)]
    .map(({ 3: language, 4: code, index }) => ({
      language,
      code,
      line: text.slice(0, index).split('\n').length,
    }))
    .filter(({ language }) => languages.includes(language))

const proseOf = (text) => text.replace(FENCED, '')

/** The target of every link and image. */
export const linksOf = (text) =>
  [
    ...proseOf(text)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)|^\[[^\]^]+\]: *(\S+)|\b(?:href|src)="([^"]+)"/gm),
  ].map(([, inline, reference, attribute]) => inline ?? reference ?? attribute)

/** The anchors that GitHub gives a page's headings. */
export const anchorsOf = (text) =>
  [...proseOf(text).matchAll(/^#+ (.*)$/gm)]
    .map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    )
    .map((anchor, index, all) => {
      const earlier = all.slice(0, index).filter((other) => other === anchor).length
      return earlier ? `${anchor}-${earlier}` : anchor
    })
