/** @jsxImportSource preact */
import { render } from 'preact'
import { App } from './app.tsx'

/** Shows the Preact view in an element. */
export const showPreact = (host: HTMLElement): void => render(<App />, host)
