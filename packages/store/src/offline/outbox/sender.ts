import type { IO, Readable, Reducer } from '../../core/types.ts'
import { diff } from '../../patch/diff.ts'
import type { Link } from '../database/types.ts'
import type { Claim, Contents, Edit } from '../storage/layout.ts'
import { released } from '../storage/log.ts'
import { acceptance, storableReason } from './answer.ts'
import { editAt, mergeAt } from './merge.ts'
import { refuse } from './rebase.ts'
import { isRefusal } from './refusal.ts'
import type { Definitions, OutboxStatus } from './types.ts'

/** The pause after a failed try doubles from the first of these, up to the second. */
const MIN_PAUSE = 1000
const MAX_PAUSE = 30_000

interface Options<S> {
  when: Readable<boolean> | undefined
  timeout: number
  onError: (error: unknown) => void
  definitionOf: Definitions<S>
  /** What an edit does to a state, which is nothing once a push has brought it. It never throws. */
  guessOf: (edit: Edit) => Reducer<S>
  /** Whether this tab has seen `isConfirmed` hold for an edit. */
  isEchoed: (edit: Edit) => boolean
  /** Something has changed that `status` depends on. */
  onChange: IO<void>
}

/** How a try has ended, until that is stored. */
interface Outcome<S> {
  id: string
  /** An answer counts while its edit waits. A failure counts only while its claim stands. */
  isAnswer: boolean
  step: (contents: Contents<S>, edit: Edit) => Contents<S>
}

/**
 * This tab's part in sending. It changes the queue only as the last step of a write, which counts only
 * if no other tab has written in between. So a try starts once its claim is stored, and never before.
 */
export interface Sender<S> {
  /** That last step: it merges new edits, settles a try and claims the next. */
  finish: (contents: Contents<S>, stored: Contents<S>) => Contents<S>
  /** Looks at the queue, and does what is due. */
  check: IO<void>
  /** Ends the pause before the next try. */
  hurry: IO<void>
  /** Gives up the try under way, and its claim. */
  leave: IO<void>
  status: IO<OutboxStatus>
  /** For each edit that the last `finish` has merged, the one that it went into. */
  merged: Map<string, string>
}

export const createSender = <S>(link: Link<S>, options: Options<S>): Sender<S> => {
  const { when, timeout, onError, definitionOf, guessOf, isEchoed, onChange } = options
  const { writer } = link
  const merged = new Map<string, string>()
  let current: { id: string; controller: AbortController; until: number } | undefined
  let outcome: Outcome<S> | undefined
  /** The last try that was started, as its edit's id and number. */
  let started: string | undefined
  /** A try that began by this time is followed by no pause. Opening a page ends one too. */
  let hurriedAt = Date.now()
  let timer: ReturnType<typeof setTimeout> | undefined

  const isAllowed = (): boolean => !link.isStopped() && (!when || when.read())

  /** The claim or the pause that keeps this tab from an edit. After the clock was put back, none does. */
  const obstacleTo = ({ id }: Edit, claim: Claim | undefined, now: number): Claim | undefined => {
    if (claim?.id !== id || now < claim.from || now >= claim.until) return undefined
    return (claim.writer ? claim.writer === writer : claim.from <= hurriedAt) ? undefined : claim
  }

  /** The first edit, if this tab could send it. */
  const nextIn = ({ waiting }: Contents<S>): Edit | undefined => {
    const first = editAt(waiting, 0)
    return first && first.id !== current?.id && link.stored() && isAllowed() && definitionOf(first)
      ? first
      : undefined
  }

  const isDue = ({ id, isAnswer }: Outcome<S>, { waiting, claim }: Contents<S>): boolean =>
    waiting.has(id) && (isAnswer || (claim?.id === id && claim.writer === writer))

  /** An echo may be gone from the state by the time that another tab, or another try, looks for it. */
  const unstoredEcho = ({ waiting }: Contents<S>): Edit | undefined => {
    const first = editAt(waiting, 0)
    return first?.tries && !first.isConfirmed && isEchoed(first) ? first : undefined
  }

  const finish: Sender<S>['finish'] = (contents, stored) => {
    const merge = (waiting: Contents<S>['waiting'], index: number): Contents<S>['waiting'] =>
      mergeAt(waiting, index, definitionOf, (id, into) => merged.set(id, into))
    merged.clear()
    let next = contents
    if (outcome && isDue(outcome, next)) next = outcome.step(next, next.waiting.get(outcome.id)!)

    let { waiting, claim } = next
    const echo = unstoredEcho(next)
    if (echo) waiting = waiting.with(echo.id, { ...echo, isConfirmed: true })

    // New edits are the last ones.
    let index = waiting.size - 1
    while (index > 0 && !stored.waiting.has(waiting.keyAt(index)!)) index--
    for (; index < waiting.size - 1; index++) waiting = merge(waiting, index)

    const from = Date.now()
    const first = nextIn(next)
    if (first && !obstacleTo(first, claim, from)) {
      // What a leaving page wrote has not been merged yet.
      waiting = merge(waiting, 0).update(first.id, (edit) => ({ ...edit, tries: edit.tries + 1 }))
      claim = { id: first.id, from, until: from + timeout, writer }
    }
    return waiting === next.waiting ? next : { ...next, waiting, claim }
  }

  const answer = (id: string, step: Outcome<S>['step']): void => {
    if (!link.stored()?.waiting.has(id) || (outcome?.id === id && outcome.isAnswer)) return
    outcome = { id, isAnswer: true, step }
    check()
  }

  const accept = (edit: Edit, result: unknown): void => {
    // By then it may be known that a push has brought the edit.
    let latest = edit
    const reducer = acceptance<S>(result, (state) => guessOf(latest)(state), onError)
    answer(edit.id, (contents, stored) => {
      latest = stored
      const waiting = contents.waiting.without(edit.id)
      return { ...contents, state: reducer(contents.state), waiting, claim: undefined }
    })
  }

  const turnDown = (id: string, reason: unknown): void =>
    answer(id, (contents, edit) => {
      const changes = definitionOf(edit)?.isWritable
        ? (edit.args as never)
        : diff(contents.state, guessOf(edit)(contents.state))
      return refuse(contents, edit, storableReason(reason), changes, definitionOf)
    })

  const fail = (id: string, error: unknown): void => {
    const reason = storableReason(error)
    const now = Date.now()
    // Clients that an outage has hit together do not all come back together.
    const share = 1 - Math.random() / 4
    current = undefined
    outcome = {
      id,
      isAnswer: false,
      step: (contents, edit) => {
        const pause = share * Math.min(MAX_PAUSE, MIN_PAUSE * 2 ** (edit.tries - 1))
        const waiting = contents.waiting.with(id, { ...edit, reason })
        return {
          ...contents,
          waiting,
          claim: { id, from: contents.claim!.from, until: now + pause },
        }
      },
    }
  }

  const start = (edit: Edit, until: number): void => {
    const { id, args } = edit
    const own = (current = { id, controller: new AbortController(), until })
    const before = link.contents().state
    const delivery = { id, signal: own.controller.signal, before, after: guessOf(edit)(before) }
    const end = (): void => void (current === own && (current = undefined))
    new Promise((resolve) => resolve(definitionOf(edit)!.send(args as never, delivery))).then(
      (result) => {
        end()
        accept(edit, result)
      },
      (error: unknown) => {
        if (isRefusal(error)) {
          end()
          turnDown(id, error.cause)
        } else if (current === own) {
          fail(id, error)
          check()
        }
      },
    )
  }

  const abort = (reason?: unknown): void => {
    const controller = current?.controller
    current = undefined
    controller?.abort(reason)
  }

  const release = (): void => link.update((contents) => released(contents, writer))

  const check = (): void => {
    const stored = link.stored()
    const now = Date.now()
    if (outcome && !(stored && isDue(outcome, stored))) outcome = undefined
    if (current && (outcome?.id === current.id || !link.contents().waiting.has(current.id))) abort()
    if (current && now >= current.until) {
      const { id } = current
      const error = new DOMException(`No answer within ${timeout} ms`, 'TimeoutError')
      abort(error)
      fail(id, error)
    }

    const claim = stored?.claim
    const claimed = claim?.writer === writer && stored!.waiting.get(claim.id)
    if (claimed && started !== claimed.id + claimed.tries) {
      started = claimed.id + claimed.tries
      hurriedAt = -Infinity
      // Much may have happened while the claim was being stored.
      const isWanted = !outcome && now < claim.until && nextIn(link.contents())?.id === claimed.id
      if (isWanted) start(claimed, claim.until)
      else release()
    }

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
      if (!isAllowed() || !definitionOf(first)) return 'paused'
      return first.reason === undefined ? 'sending' : 'retrying'
    },
  }
}
