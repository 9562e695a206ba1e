import type { Store } from '@carafe/store'
import { connectEither, eitherComponent, Provider } from '@carafe/store-react'
import type { JSX } from 'react'
import { mapDispatch, mapState, mergeProps } from '../container.ts'
import type { CardProps, FallbackProps } from '../container.ts'
import { PROJECT_IDS, type State } from '../state.ts'
import { ABSENCES, progressOf } from './text.ts'

const MissingClient = ({ project, absence, onRetry }: FallbackProps): JSX.Element => (
  <article className="card fallback" data-absence={absence}>
    <h3>{project.name}</h3>
    <p role="status">{ABSENCES[absence]}</p>
    <button aria-disabled={absence === 'Loading'} onClick={() => onRetry(project.clientId)}>
      Retry
    </button>
  </article>
)

const Star = ({ project, onStar }: Omit<CardProps, 'client'>): JSX.Element => (
  <button
    className="star"
    aria-label={`Star ${project.name}`}
    aria-pressed={project.starred}
    onClick={onStar}
  />
)

const OldCard = ({ project, client, onStar }: CardProps): JSX.Element => (
  <article className="card">
    <h3>{project.name}</h3>
    <p>{client.name}</p>
    <Star project={project} onStar={onStar} />
  </article>
)

const BetaCard = ({ project, client, onStar }: CardProps): JSX.Element => (
  <article className="card beta">
    <h3>{project.name}</h3>
    <p>
      {client.name}, {client.city}
    </p>
    <Star project={project} onStar={onStar} />
    <label>
      <progress value={project.done} max={project.tasks} />
      {progressOf(project)}
    </label>
  </article>
)

const Card = eitherComponent(OldCard, BetaCard)
const Project = connectEither(mapState, mapDispatch, mergeProps)(MissingClient, Card)

/** The projects in React. */
export const Projects = ({ store }: { store: Store<State> }): JSX.Element => (
  <Provider store={store}>
    <ul>
      {PROJECT_IDS.map((id) => (
        <li key={id}>
          <Project id={id} />
        </li>
      ))}
    </ul>
  </Provider>
)
