import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'

export const inRepository = (file: string): string =>
  fileURLToPath(new URL(`../../../${file}`, import.meta.url))

/** A Markdown file's text, with new content between each `<!-- name -->` and its `<!-- /name -->`. */
export const withSections = async (
  file: string,
  sections: Record<string, string>,
): Promise<string> => {
  let text = readFileSync(inRepository(file), 'utf8')
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`)
    if (!section.test(text)) throw new Error(`${file} has no section named ${name}`)
    text = text.replace(section, () => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`)
  }
  return format(text, { ...(await resolveConfig(inRepository(file))), filepath: file })
}

export const fillSections = async (file: string, sections: Record<string, string>): Promise<void> =>
  writeFileSync(inRepository(file), await withSections(file, sections))
