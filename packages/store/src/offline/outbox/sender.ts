import type { IO, Readable } from '../../core/types.ts'
import type { Link } from '../database/types.ts'
import type { Claim, Contents, Edit, Edits } from '../storage/layout.ts'
import { released } from '../storage/log.ts'
import { editAt, mergeAt } from './merge.ts'
import { acceptance, failure, rejection, type Knowledge, type Outcome } from './outcomes.ts'
import { isRefusal } from './refusal.ts'
import type { OutboxStatus } from './types.ts'

interface Options<S> extends Knowledge<S> {
  when: Readable<boolean> | undefined
  timeout: number
  /** Whether this tab has seen `isConfirmed` hold for an edit. */
  isEchoed: (edit: Edit) => boolean
  /** Something has changed that `status` depends on. */
  onChange: IO<void>
}

/**
 * This tab's part in sending. It changes the edits only as the last step of a write, which counts only
 * if no other tab has written in between. So a try starts once its claim is stored, and never before.
 */
export interface Sender<S> {
  /** That last step: it settles a try, merges new edits and claims the next try. */
  finish: (contents: Contents<S>, stored: Contents<S>) => Contents<S>
  /** Looks at the edits, and does what is due. */
  check: IO<void>
  /** Ends the pause before the next try. */
  hurry: IO<void>
  /** Gives up the try under way, and its claim. */
  leave: IO<void>
  status: IO<OutboxStatus>
  /** How this tab's last try has ended, until the `check` after that is stored. */
  outcome: IO<Outcome<S> | undefined>
  /** For each edit that the last `finish` has merged, the one that it went into. */
  merged: Map<string, string>
}

export const createSender = <S>(link: Link<S>, options: Options<S>): Sender<S> => {
  const { when, timeout, definitionOf, guessOf, isEchoed, onChange } = options
  const { writer } = link
  const merged = new Map<string, string>()
  let current: { edit: Edit; controller: AbortController; until: number } | undefined
  let outcome: Outcome<S> | undefined
  /** The last try that was claimed, as its edit's id and its number. */
  let lastClaimed: string | undefined
  /** A try that began by this time is followed by no pause. Opening a page ends one too. */
  let hurriedAt = Date.now()
  let timer: ReturnType<typeof setTimeout> | undefined

  const maySend = (edit: Edit): boolean =>
    !link.isStopped() && (!when || when.read()) && !!definitionOf(edit)

  /** The first edit, if this tab could begin to send it. */
  const nextIn = ({ waiting }: Edits): Edit | undefined => {
    const first = editAt(waiting, 0)
    return first && first.id !== current?.edit.id && link.stored() && maySend(first)
      ? first
      : undefined
  }

  /** The claim or the pause that keeps this tab from an edit. After the clock was put back, none does. */
  const obstacleTo = ({ id }: Edit, claim: Claim | undefined, now: number): Claim | undefined => {
    if (claim?.id !== id || now < claim.from || now >= claim.until) return undefined
    return (claim.writer ? claim.writer === writer : claim.from <= hurriedAt) ? undefined : claim
  }

  /** The edit that the outcome is about, if the outcome still counts. */
  const subjectIn = ({ waiting, claim }: Edits): Edit | undefined => {
    const edit = outcome && waiting.get(outcome.id)
    const failedTry = outcome?.failedTry
    return !failedTry || (edit?.tries === failedTry && claim?.writer === writer) ? edit : undefined
  }

  const finish: Sender<S>['finish'] = (contents, stored) => {
    const subject = subjectIn(contents)
    const next = subject ? outcome!.apply(contents, subject) : contents
    let { waiting, claim } = next
    const merge = (index: number): void =>
      void (waiting = mergeAt(waiting, index, definitionOf, merged))
    merged.clear()

    // An echo may be gone from the state by the time that another tab looks for it.
    const oldest = editAt(waiting, 0)
    if (oldest?.tries && !oldest.isConfirmed && isEchoed(oldest)) {
      waiting = waiting.with(oldest.id, { ...oldest, isConfirmed: true })
    }

    // New edits are the last ones.
    let index = waiting.size - 1
    while (index > 0 && !stored.waiting.has(waiting.keyAt(index)!)) index--
    for (; index < waiting.size - 1; index++) merge(index)

    const from = Date.now()
    const first = nextIn(next)
    if (first && !obstacleTo(first, claim, from)) {
      // What a leaving page wrote has not been merged yet.
      merge(0)
      waiting = waiting.update(first.id, (edit) => ({ ...edit, tries: edit.tries + 1 }))
      claim = { id: first.id, from, until: from + timeout, writer }
    }
    return waiting === next.waiting ? next : { ...next, waiting, claim }
  }

  const start = (edit: Edit, until: number): void => {
    const { id, args } = edit
    const own = (current = { edit, controller: new AbortController(), until })
    const before = link.contents().state
    const delivery = { id, signal: own.controller.signal, before, after: guessOf(edit)(before) }
    const end = (ending: Outcome<S>): void => {
      // An answer counts while its edit waits, however late it is. A failure counts only in time.
      const isAnswered = outcome?.id === id && !outcome.failedTry
      const counts = ending.failedTry ? current === own : link.stored()?.waiting.has(id)
      if (counts && !isAnswered) outcome = ending
      if (current === own) current = undefined
      check()
    }
    new Promise((resolve) => resolve(definitionOf(edit)!.send(args as never, delivery))).then(
      (result) => end(acceptance(id, result, options)),
      (error: unknown) =>
        end(isRefusal(error) ? rejection(id, error.cause, options) : failure(edit, error)),
    )
  }

  const abort = (reason?: unknown): void => {
    const controller = current?.controller
    current = undefined
    controller?.abort(reason)
  }

  const release = (): void => link.update((contents) => released(contents, writer))

  /** Ends the try under way, if its time is up or its answer is no longer needed. */
  const checkTry = (now: number): void => {
    if (!current) return
    const { edit, until } = current
    if (outcome?.id === edit.id || !link.contents().waiting.has(edit.id)) return abort()
    if (now < until) return
    const error = new DOMException(`No answer within ${timeout} ms`, 'TimeoutError')
    outcome = failure(edit, error)
    abort(error)
  }

  /** Starts the try that this tab has claimed, if that has just been stored. */
  const checkClaim = ({ claim, waiting }: Edits, now: number): void => {
    const edit = claim?.writer === writer && waiting.get(claim.id)
    if (!edit || lastClaimed === edit.id + edit.tries) return
    lastClaimed = edit.id + edit.tries
    hurriedAt = -Infinity
    // Much may have happened while the claim was being stored.
    const isWanted = !outcome && now < claim.until && nextIn(link.contents())?.id === edit.id
    if (isWanted) start(edit, claim.until)
    else release()
  }

  const check = (): void => {
    const stored = link.stored()
    const now = Date.now()
    if (!stored || !subjectIn(stored)) outcome = undefined
    checkTry(now)
    if (stored) checkClaim(stored, now)

    const contents = link.contents()
    const first = nextIn(contents)
    const obstacle = first && obstacleTo(first, contents.claim, now)
    if (outcome || (first && !obstacle)) link.requestWrite()
    clearTimeout(timer)
    const until = (current ?? obstacle)?.until
    if (until) timer = setTimeout(check, until - now)
    onChange()
  }

  return {
    finish,
    check,
    merged,
    outcome: () => outcome,
    hurry: () => {
      hurriedAt = Date.now()
      check()
    },
    leave: () => {
      abort()
      clearTimeout(timer)
      // A claim may be on its way to the database.
      if (link.contents().waiting.size && link.stored()) release()
    },
    status: () => {
      const { waiting, claim } = link.contents()
      const first = editAt(waiting, 0)
      if (!first) return 'idle'
      if (claim?.id === first.id && claim.writer && Date.now() < claim.until) return 'sending'
      if (!maySend(first)) return 'paused'
      return first.reason === undefined ? 'sending' : 'retrying'
    },
  }
}
