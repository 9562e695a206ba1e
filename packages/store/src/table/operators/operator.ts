import { assertSource } from '../../core/assert.ts'
import { onRollback } from '../../core/phase.ts'
import type { Readable } from '../../core/types.ts'
import { derive } from '../../derived/derive.ts'
import { anyDepth, shallow } from '../../derived/stack.ts'
import { tableIn, type Input } from '../input.ts'
import type { Result } from './result.ts'

interface Step<State> {
  /** After a rollback, the state to go on from, whose rows are the ones that readers hold. */
  rolledBackTo?: (State & Step<State>) | undefined
}

/**
 * The store of an operator's result. `step` makes the next state from the last one and leaves that
 * as it was, so a rollback or a function that throws leaves nothing to repair.
 */
export const operator = <State extends { result: Result }>(
  sources: Record<string, Readable<unknown>>,
  step: (inputs: Input[], last?: State) => State,
): Readable<unknown> => {
  for (const name in sources) assertSource(sources[name], name)
  const states = derive<State & Step<State>>(anyDepth, Object.values(sources), (inputs, last) => {
    while (last?.rolledBackTo) last = last.rolledBackTo
    const state: State & Step<State> = step(inputs.map(tableIn), last)
    onRollback(() => (state.rolledBackTo = last))
    return state
  })
  return derive(shallow, [states], (inputs) => (inputs[0] as State).result.row)
}
