export const TABS = ['red', 'white', 'sparkling'] as const
export type Tab = (typeof TABS)[number]
export type Theme = 'light' | 'dark'

export interface State {
  visitor: string
  tab: Tab
  theme: Theme
}

/** The state of a first visit. The server cannot know a theme that is saved in the browser. */
export const initialState = (visitor: string): State => ({ visitor, tab: 'red', theme: 'light' })

export const isTab = (value: unknown): value is Tab => TABS.includes(value as Tab)

export const toggleTheme = (theme: Theme): Theme => (theme === 'light' ? 'dark' : 'light')

/** Refuses a saved value that is not a theme. */
export const decodeTheme = (value: unknown): Theme => {
  if (value === 'light' || value === 'dark') return value
  throw TypeError('The saved theme must be "light" or "dark"')
}
