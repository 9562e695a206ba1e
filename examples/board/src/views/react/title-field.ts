import { MAX_TITLE } from '../../state/card.ts'

/** The attributes of an input for a title, so that the browser checks what the server will. */
export const titleField = {
  name: 'title',
  required: true,
  maxLength: MAX_TITLE,
  pattern: '.*\\S.*',
  autoComplete: 'off',
}
