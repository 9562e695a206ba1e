import { assertSource } from '../../core/assert.ts'
import type { Readable } from '../../core/types.ts'
import { derive } from '../../derived/derive.ts'
import { anyDepth, shallow } from '../../derived/stack.ts'
import { tableIn, type Input } from '../input.ts'
import type { Result } from './result.ts'

/**
 * The store of an operator's result. `step` makes the next state from the last one and leaves that
 * as it was, so neither a rollback nor a function that throws needs any repair.
 */
export const operator = <State extends { result: Result }>(
  sources: Record<string, Readable<unknown>>,
  step: (inputs: Input[], last?: State) => State,
): Readable<unknown> => {
  for (const name in sources) assertSource(sources[name], name)
  const states = derive<State>(anyDepth, Object.values(sources), (inputs, last) =>
    step(inputs.map(tableIn), last),
  )
  return derive(shallow, [states], (inputs) => (inputs[0] as State).result.row)
}
