import type { IO } from '../core/types.ts'

// Reading a derived store reads its sources, and connecting it connects them. This file cuts
// that recursion into stretches, so that a chain of any length fits on the call stack.

const MAX_DEPTH = 200

let passes = 0
let readDepth = 0

/** The number of the outermost read under way, during which nothing changes. Outside of one, 0. */
const currentPass = (): number => readDepth && passes

/** Thrown to unwind a read that is too deep. It names the check to make first. */
class Detour {
  check: IO<void>
  constructor(check: IO<void>) {
    this.check = check
  }
}

const descend = (check: IO<void>): void => {
  readDepth++
  try {
    check()
  } finally {
    readDepth--
  }
}

const runCheck = (check: IO<void>): void => {
  if (readDepth > MAX_DEPTH) throw new Detour(check)
  if (readDepth) return descend(check)
  passes++
  let interrupted: IO<void>[] | undefined
  for (let next: IO<void> | undefined = check; next;) {
    try {
      descend(next)
      next = interrupted?.pop()
    } catch (error) {
      if (!(error instanceof Detour)) throw error
      ;(interrupted ??= []).push(next!)
      next = error.check
    }
  }
}

/**
 * Checking a store once per pass keeps a ladder of diamonds linear with no version numbers, which
 * foreign sources lack.
 */
const oncePerPass = <A>(read: IO<A>): IO<A> => {
  let value: A
  let checkedInPass = -1
  const check = (): void => {
    value = read()
    checkedInPass = currentPass()
  }
  return () => {
    if (checkedInPass !== currentPass()) runCheck(check)
    return value
  }
}

let stepDepth = 0
const postponed: IO<void>[] = []

/** Runs a step now, or, deep inside other steps, before the outermost one returns. */
const runStep = (step: IO<void>): void => {
  if (stepDepth > MAX_DEPTH) return void postponed.push(step)
  stepDepth++
  try {
    step()
    while (stepDepth === 1 && postponed.length) postponed.shift()!()
  } finally {
    stepDepth--
  }
}

/** How a derived store's reads, and the steps that connect it, are run. */
export interface Stack {
  guard: <A>(read: IO<A>) => IO<A>
  step: (step: IO<void>) => void
}

/** For stores that apps chain to any length. */
export const anyDepth: Stack = { guard: oncePerPass, step: runStep }

/** For stores that are never stacked on their like, and need not bring the code above with them. */
export const shallow: Stack = { guard: (read) => read, step: (step) => step() }
