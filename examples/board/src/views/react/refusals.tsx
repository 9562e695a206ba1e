import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { dismiss, retry } from '../../services/edits.ts'
import { describe } from '../../state/edit.ts'
import { ui } from '../../store.ts'

/** Each refused edit stays here, with any text that was typed, until the user has dealt with it. */
export const Refusals = (): JSX.Element => (
  <div className="refusals">
    {useState(at(ui, 'refusals')).map(({ edit, reason }, index) => (
      <div key={index} className="refusal">
        <p role="alert">
          <strong>Could not {describe(edit)}.</strong> {reason}
        </p>
        <div className="actions">
          <button onClick={dismiss(edit)}>Dismiss</button>
          <button className="primary" onClick={retry(edit)}>
            Try again
          </button>
        </div>
      </div>
    ))}
  </div>
)
