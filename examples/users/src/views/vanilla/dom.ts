type Tag = keyof HTMLElementTagNameMap
type Attributes = Record<string, string>

/** Makes an element. Its text goes in as text, never as HTML. */
export const element = <T extends Tag>(
  tag: T,
  attributes: Attributes = {},
  text = '',
): HTMLElementTagNameMap[T] => {
  const made = document.createElement(tag)
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value)
  made.textContent = text
  return made
}

/** Makes an element at the end of a parent. */
export const append = <T extends Tag>(
  parent: HTMLElement,
  tag: T,
  attributes?: Attributes,
  text?: string,
): HTMLElementTagNameMap[T] => parent.appendChild(element(tag, attributes, text))

/** Changes an element's text only if it differs, so that a live region does not repeat itself. */
export const setText = (target: HTMLElement, text: string): void => {
  if (target.textContent !== text) target.textContent = text
}
