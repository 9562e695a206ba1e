import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'

/** Shows the React view in an element. */
export const showReact = (host: HTMLElement): void =>
  createRoot(host).render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
