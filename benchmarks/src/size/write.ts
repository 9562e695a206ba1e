import { fillSections } from '../report/sections.ts'
import { sizeSections } from './measure.ts'

for (const [file, sections] of Object.entries(sizeSections())) await fillSections(file, sections)
console.log('Wrote the sizes into README.md and docs/size.md.')
