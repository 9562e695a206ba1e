import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { selectCard } from '../../services/cards.ts'
import { onHistoryKey } from '../keys.ts'
import { App } from './app.tsx'

/** Shows the board in an element. */
export const showBoard = (host: HTMLElement): void => {
  addEventListener('keydown', onHistoryKey)
  addEventListener('focusin', ({ target }) => selectCard((target as HTMLElement).dataset.id)())
  createRoot(host).render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
}
