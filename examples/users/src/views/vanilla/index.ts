import { mount } from '@carafe/store-vanilla'
import { app } from './app.ts'

/** Shows the plain DOM view in an element. */
export const showVanilla = (host: HTMLElement): void => {
  mount(app, host)
}
