import type { View } from '@carafe/store-vanilla'
import { render, type TemplateResult } from 'lit-html'

/** Makes a Carafe view of a lit-html template. The template may call hooks. */
export const lit =
  <P>(template: (props: P) => TemplateResult): View<P> =>
  (host) =>
  (props) => {
    render(template(props), host)
  }
