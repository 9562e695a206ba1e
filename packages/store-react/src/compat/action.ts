import type { Dispatch } from 'redux'

/** The installed Redux's default action: `UnknownAction` in Redux 5, and `AnyAction` in Redux 4. */
export type UnknownAction = Dispatch extends Dispatch<infer A> ? A : never
