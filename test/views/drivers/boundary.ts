import { onTestFinished, vi } from 'vitest'

/** Builds `render` and `act` for a framework with class error boundaries. */
export const createRenderer = ({ Component, h, flush, createRoot }) => {
  const caught = []

  class Boundary extends Component {
    state = { failed: false }
    static getDerivedStateFromError = () => ({ failed: true })
    componentDidCatch(error) {
      caught.push(error)
    }
    render() {
      return this.state.failed ? null : this.props.children
    }
  }

  // React 18 also reports a caught error to the window.
  const silence = (event) => event.preventDefault()

  const act = (work) => {
    window.addEventListener('error', silence)
    flush(() => void work())
    window.removeEventListener('error', silence)
    if (!caught.length) return
    // React logs what a boundary catches, and that is no warning.
    if (vi.isMockFunction(console.error)) console.error.mockClear()
    throw caught.splice(0)[0]
  }

  const render = (element) => {
    const container = document.createElement('div')
    const root = createRoot(container)
    let mounted = true
    const view = {
      container,
      text: () => container.textContent,
      update: (next) => act(() => root.render(h(Boundary, null, next))),
      unmount: () => {
        if (mounted) act(() => root.unmount())
        mounted = false
      },
    }
    onTestFinished(view.unmount)
    view.update(element)
    return view
  }

  return { act, render }
}
