import type { IO } from '@carafe/store'
import { useLayoutEffect, useRef, type ComponentProps, type JSX, type ReactNode } from 'react'
import { MAX_TEXT } from '../../state/card.ts'

/** A field for a title or a name, in which the browser checks what the server will. */
export const TextField = (props: ComponentProps<'input'>): JSX.Element => (
  <input
    required
    maxLength={MAX_TEXT}
    autoComplete="off"
    onInput={({ currentTarget: input }) =>
      input.setCustomValidity(input.value.trim() ? '' : 'Type a word or two first.')
    }
    {...props}
  />
)

interface FormProps {
  onSave: (fields: Record<string, string>, form: HTMLFormElement) => void
  children: ReactNode
}

/** Gives its fields trimmed, and at once: a form's `action` would clear them in mid-typing. */
export const Form = ({ onSave, children }: FormProps): JSX.Element => (
  <form
    onSubmit={(event) => {
      event.preventDefault()
      const form = event.currentTarget
      const fields = [...new FormData(form)].map(([name, text]) => [name, String(text).trim()])
      onSave(Object.fromEntries(fields), form)
    }}
  >
    {children}
  </form>
)

interface DialogProps {
  title: string
  onClose: IO<void>
  children: ReactNode
}

/** A modal dialog, for as long as it is rendered. It gives the focus back to where it came from. */
export const Dialog = ({ title, onClose, children }: DialogProps): JSX.Element => {
  const ref = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const dialog = ref.current!
    dialog.showModal()
    dialog.querySelector('input')?.select()
    return () => dialog.close()
  }, [])
  return (
    <dialog ref={ref} aria-label={title} onCancel={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  )
}
