import { verdictOn } from './verdict.ts'

const { passed, text } = verdictOn(process.cwd())
console.log(text)
process.exitCode = passed ? 0 : 1
