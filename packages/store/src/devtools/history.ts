import { fromPicture, toPicture } from './picture.ts'

/** One row of the monitor, with the real state where the monitor has a serialised copy. */
export interface Entry<S> {
  id: number
  type: string
  timestamp: number
  state: S
}

/**
 * Invariant: the entries have the ids and the order of the monitor's rows, because a jump names a
 * row by one or the other. The first entry is the base, and its id is always 0.
 */
export type History<S> = [Entry<S>, ...Entry<S>[]]

/** A whole history in the monitor's own form, which is also that of an exported file. */
export interface LiftedState {
  actionsById: Record<number, { type: string; action: { type: string }; timestamp: number }>
  computedStates: { state: unknown }[]
  currentStateIndex: number
  isPaused: boolean
  nextActionId: number
  skippedActionIds: number[]
  stagedActionIds: number[]
}

/** The history in a file, and which of its entries was the current one. */
export interface Imported<S> {
  history: History<S>
  index: number
}

/** The name of an entry whose reducer has none. */
export const UNNAMED = 'anonymous'

/** A history of a base alone. */
export const startHistory = <S>(state: S): History<S> => [
  { id: 0, type: '@@INIT', timestamp: Date.now(), state },
]

const nextId = <S>(history: History<S>): number => history[history.length - 1]!.id + 1

/** Adds an entry. As in the monitor, the oldest ones beyond `maxAge` are folded into the base. */
export const append = <S>(history: History<S>, type: string, state: S, maxAge: number): void => {
  history.push({ id: nextId(history), type, timestamp: Date.now(), state })
  const folded = history.splice(1, history.length - maxAge).pop()
  if (folded) history[0].state = folded.state
}

/** Puts a history in the form in which the monitor takes it whole. */
export const toLifted = <S>(
  history: History<S>,
  currentStateIndex: number,
  isPaused: boolean,
): LiftedState => ({
  actionsById: Object.fromEntries(
    history.map(({ id, type, timestamp }) => [
      id,
      { type: 'PERFORM_ACTION', action: { type }, timestamp },
    ]),
  ),
  computedStates: history.map(({ state }) => ({ state: toPicture(state) })),
  currentStateIndex,
  isPaused,
  nextActionId: nextId(history),
  skippedActionIds: [],
  stagedActionIds: history.map(({ id }) => id),
})

/** Reads an imported file. An error's message says why it cannot be read. */
export const fromLifted = <S>(file: unknown): Imported<S> => {
  const lifted = Object(file) as Partial<LiftedState>
  const { computedStates: rows, actionsById, stagedActionIds } = lifted
  if (!Array.isArray(rows) || rows.findIndex((row) => !('state' in Object(row))) >= 0) {
    throw Error('it is not a log of states')
  }
  const index = lifted.currentStateIndex ?? rows.length - 1
  if (!Number.isInteger(index) || !rows[index]) throw Error('it has no current state')
  const history = rows.map(({ state }, id) => {
    const { action, timestamp } = actionsById?.[stagedActionIds?.[id] ?? id] ?? {}
    return {
      id,
      type: typeof action?.type === 'string' ? action.type : UNNAMED,
      timestamp: typeof timestamp === 'number' ? timestamp : Date.now(),
      state: fromPicture(state),
    }
  })
  return { history: history as History<S>, index }
}
