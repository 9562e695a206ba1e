import type { Dispatch } from '@carafe/store/connect'
import * as E from 'fp-ts/Either'
import { loadClient } from './services.ts'
import { clientOf, toggleStar } from './state.ts'
import type { Absence, Client, Project, ProjectId, State } from './state.ts'

// All that a project's card knows of the store. Nothing here is about a view layer, so the React,
// Preact and lit-html views import this module as it is.

interface OwnProps {
  id: ProjectId
}

interface Missing {
  project: Project
  absence: Absence
}

interface Found {
  project: Project
  client: Client
  beta: boolean
}

interface Actions {
  onStar: () => void
  onRetry: (clientId: string) => void
}

/** The props of the fallback: a Left, with the actions merged in. */
export type FallbackProps = Missing & Pick<Actions, 'onRetry'>

/** The props of both cards. The client is always there, so no card has to check. */
export interface CardProps {
  project: Project
  client: Client
  onStar: () => void
}

/** A Left if the project's client is not in the state, and a Right if it is. */
export const mapState = (state: State, { id }: OwnProps): E.Either<Missing, Found> => {
  const project = state.projects[id]
  const client = clientOf(state, project.clientId)
  return typeof client === 'string'
    ? E.left({ project, absence: client })
    : E.right({ project, client, beta: state.beta })
}

/** A reducer is dispatched. A service is handed the store. */
export const mapDispatch = (dispatch: Dispatch<State>, { id }: OwnProps): Actions => ({
  onStar: () => dispatch(toggleStar(id)),
  onRetry: (clientId) => void loadClient(dispatch.store, clientId)(),
})

/** Runs for a Right only, and turns the flag into a second Either: the old card or the beta one. */
export const mergeProps = (
  { project, client, beta }: Found,
  { onStar }: Actions,
): { eitherProps: E.Either<CardProps, CardProps> } => {
  const props = { project, client, onStar }
  return { eitherProps: beta ? E.right(props) : E.left(props) }
}
