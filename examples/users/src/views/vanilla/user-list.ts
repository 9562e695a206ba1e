import { at } from '@carafe/store'
import { list, mount, useState, type View } from '@carafe/store-vanilla'
import { fullName, pictureOf, type User } from '../../state/user.ts'
import { sorted } from '../../state/users.ts'
import { settings } from '../../store.ts'
import { retry } from '../actions.ts'
import { append, element, setText } from './dom.ts'
import { useUsers } from './hooks.ts'

const row: View<User> = (host) => {
  const picture = append(host, 'img', { alt: '' })
  const name = append(host, 'span')

  return (user) => {
    picture.src = pictureOf(user)
    name.textContent = fullName(user)
  }
}

/** The list, or whatever stands in its place. */
export const userList: View<void> = (host) => {
  const loading = element('div', { class: 'loading' })

  const failure = element('div', { class: 'failure' })
  const alert = append(failure, 'p', { role: 'alert' })
  append(alert, 'strong', {}, 'Could not load the users. ')
  const reason = append(alert, 'span')
  const button = append(failure, 'button', { type: 'button' }, 'Retry')
  button.onclick = () => retry(button)

  const loaded = element('ul', { class: 'users' })
  const rows = mount(list(row, { key: (user) => user.id }), loaded, [])

  const show = (shown: HTMLElement): void => {
    if (host.firstChild !== shown) host.replaceChildren(shown)
  }

  return () => {
    const state = useUsers()
    const order = useState(at(settings, 'order'))
    if (state === 'Loading') return show(loading)
    if (state instanceof Error) {
      setText(reason, state.message)
      return show(failure)
    }
    rows.update(sorted(state.users, order))
    show(loaded)
  }
}
