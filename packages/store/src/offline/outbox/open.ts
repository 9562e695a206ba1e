import { assertFunction, ensure } from '../../core/assert.ts'
import { observeRoot } from '../../core/commits.ts'
import { holdingDelivery } from '../../core/delivery.ts'
import { internalsOf } from '../../core/internals.ts'
import { named, originOf } from '../../core/origin.ts'
import { runAsReducer, whenSettled } from '../../core/phase.ts'
import { cancelAll, follow } from '../../core/subscription.ts'
import type { Reducer } from '../../core/types.ts'
import { applyPatches } from '../../patch/apply.ts'
import { diff } from '../../patch/diff.ts'
import type { Patch } from '../../patch/types.ts'
import type { Root } from '../../protocol.ts'
import { checkFunctions, reporterOf } from '../../saving/checks.ts'
import { listen } from '../../saving/page.ts'
import { createStatus } from '../../saving/status.ts'
import type { Link } from '../database/types.ts'
import { newId } from '../storage/id.ts'
import type { Edit, Edits } from '../storage/layout.ts'
import { assertStorable } from '../storage/pack.ts'
import { createHistory } from './history.ts'
import { migrateEdits } from './migrate.ts'
import { lacksPlace } from './rebase.ts'
import { createScreen, type EditsOperation, type View } from './screen.ts'
import { createSender } from './sender.ts'
import type { Definition, EditOptions, Outbox, OutboxOptions, OutboxStatus } from './types.ts'

/** Puts an outbox on a database. Its options have been checked. */
export const open = <S>(link: Link<S>, options: OutboxOptions): Outbox<S> => {
  const { when, timeout = 30_000, migrate = (edit: Edit) => edit } = options
  const { store: confirmed, version } = link
  const onError = reporterOf(options.onError)
  const definitions = new Map<string, Definition<S>>()
  let hasLoaded = false

  const definitionOf = (edit: Edit): Definition<S> | undefined =>
    edit.version === version ? definitions.get(edit.name) : undefined

  const screen = createScreen(confirmed, definitionOf, (edit) =>
    edit.version === version
      ? `No edit named "${edit.name}" is defined in this tab`
      : `This edit of version ${edit.version} could not be migrated`,
  )
  const { view, state } = screen

  const currentStatus = (): OutboxStatus => {
    if (link.isStopped()) return 'stopped'
    hasLoaded ||= !!link.stored()
    return hasLoaded ? sender.status() : 'loading'
  }
  const { status, publish } = createStatus(currentStatus as never, onError)
  const sender = createSender(link, {
    ...screen,
    when,
    timeout,
    onError,
    definitionOf,
    onChange: publish,
  })
  const history = createHistory(screen, sender)

  // The database hears of a change of this tab's only once that is committed.
  observeRoot(internalsOf(view) as Root<View<S>>, ({ before: old, after: now }) => {
    const [{ step, queue: after }, before] = [now, old.queue]
    if (!step || now === old) return
    link.update((contents, isBlind) => {
      const isSame = contents.waiting === before.waiting && contents.refused === before.refused
      return { ...contents, ...(isSame && !isBlind ? after : step(contents, isBlind)) }
    })
    history.follow(before, after)
  })

  const stop = cancelAll([
    follow(view, sender.check),
    follow(confirmed, screen.noteEchoes),
    listen(globalThis.window, 'online', sender.hurry),
    ...(when ? [when.subscribe((holds) => (holds ? sender.hurry() : sender.check()))()] : []),
  ])

  link.extension = {
    finish: sender.finish,
    onLeave: sender.leave,
    onChange: (confirmedBefore) =>
      holdingDelivery(() => {
        // The confirmed store no longer follows, so an edit that another tab settles would just vanish.
        if (confirmedBefore && link.isStopped()) return
        const before = view.read().queue
        migrateEdits(link, before, migrate, onError)
        const after = link.contents()
        screen.show(after)
        history.follow(before, after, confirmedBefore && [confirmedBefore.state, after.state])
        sender.check()
        if (link.isStopped()) stop()
      }),
  }
  link.extension.onChange()

  const change = (step: EditsOperation): void => {
    if (link.isStopped()) throw Error('The outbox has stopped, so the edit was not made')
    screen.show(step(view.read().queue), step)
  }

  const editOf = (name: string, args: readonly unknown[]): Edit => ({
    id: newId(),
    name,
    args,
    madeAt: Date.now(),
    tries: 0,
    version,
  })

  const appended = (queue: Edits, edit: Edit): Edits => ({
    ...queue,
    waiting: queue.waiting.with(edit.id, edit),
  })

  /** Runs a reducer on the shown state. `argsOf` gives the edit's arguments, or nothing for no edit. */
  const propose = (
    name: string,
    reducer: Reducer<S>,
    argsOf: (before: S, after: S) => readonly unknown[] | undefined,
  ): void =>
    holdingDelivery(() => {
      const before = state.read()
      const after = runAsReducer(reducer, before)
      const args = argsOf(before, after)
      if (!args) return
      const edit = editOf(name, args)
      change((queue) => appended(queue, edit))
      const first = { record: screen.recordOf(edit), before, after }
      history.add(reducer, first)
      screen.noteEdit(first, reducer)
    })

  const register = (name: string, definition: Definition<S>, given: EditOptions<S> = {}): void => {
    ensure(name && typeof name === 'string', 'name', 'a string that is not empty')
    assertFunction(definition.send, 'send')
    ensure(given && typeof given === 'object', 'options', 'an object')
    checkFunctions(given, ['isConfirmed'])
    definitions.set(name, { ...definition, isConfirmed: given.isConfirmed })
    whenSettled(() => {
      const { queue } = view.read()
      if ([...queue.waiting.values()].some((edit) => edit.name === name)) {
        screen.show(queue, undefined, true)
      }
    })
  }

  const assertId = (id: unknown): void => ensure(typeof id === 'string', 'id', "an edit's id")

  return {
    ...state,
    define: (name, reducer, send, given) => {
      assertFunction(reducer, 'reducer')
      const reducerOf = (args: readonly unknown[]): Reducer<S> => reducer(...(args as never))
      register(name, { reducerOf, send, isWritable: false }, given)
      return (...args) => {
        assertStorable(args, ['args'])
        return () =>
          propose(
            name,
            named(name, (now) => reducerOf(args)(now)),
            () => [...args],
          )
      }
    },
    writable: (name, send, given) => {
      const reducerOf = (args: readonly unknown[]): Reducer<S> => applyPatches(args as Patch[])
      register(name, { reducerOf, send, isWritable: true }, given)
      const patchesOf = (before: S, after: S): Patch[] | undefined => {
        const patches = diff(before, after)
        for (const patch of patches as (Patch & { before?: unknown; after?: unknown })[]) {
          for (const value of [patch.before, patch.after])
            assertStorable(value, ['state', ...patch.path])
        }
        return patches.length ? patches : undefined
      }
      return {
        ...state,
        apply: (reducer) => {
          assertFunction(reducer, 'reducer')
          // A load or time travel is no edit, and must not reach the server.
          return originOf(reducer)
            ? confirmed.apply(reducer)
            : () => propose(name, reducer, patchesOf)
        },
      }
    },
    waiting: screen.waiting,
    refused: screen.refused,
    status: status as never,
    retry: (id) => {
      if (id === undefined) return () => whenSettled(sender.hurry)
      assertId(id)
      return () => {
        const fresh = editOf('', [])
        const own = view.read().queue.refused.get(id)
        // Sent now, it would change nothing, and what the user typed would be gone.
        const isStranded =
          own && definitionOf(own)?.isWritable && lacksPlace(state.read(), own.args as Patch[])
        change((queue, isBlind) => {
          const edit = queue.refused.get(id)
          // Another tab may have retried it too. It then stays refused, and is not sent twice.
          if (!edit || isBlind) return queue
          if (isStranded) {
            const reason = 'What it changes is not there'
            return { ...queue, refused: queue.refused.with(id, { ...edit, reason }) }
          }
          const { name, args, madeAt, version } = edit
          const again = { ...fresh, name, args, madeAt, version }
          return appended({ ...queue, refused: queue.refused.without(id) }, again)
        })
      }
    },
    discard: (id) => {
      assertId(id)
      return () =>
        change((queue) => ({
          ...queue,
          waiting: queue.waiting.without(id),
          refused: queue.refused.without(id),
        }))
    },
  }
}
