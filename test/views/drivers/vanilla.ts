import { mount, provide } from '@carafe/store-vanilla'
import { onTestFinished, vi } from 'vitest'

export * from '@carafe/store-vanilla'

export const h = (type, config, ...children) => {
  const { key, ...props } = config ?? {}
  if (children.length) props.children = children.length > 1 ? children : children[0]
  return { type, key, props }
}

/** Gives the function that keeps a host's content in step with text and elements, as React would. */
const reconciler = (host) => {
  const children = new Map()
  return (output) => {
    const items = [output].flat(Infinity).filter((item) => item != null && item !== false)
    const wanted = new Map(items.map((item, index) => [item.key ?? `#${index}`, item]))
    for (const [key, child] of children) {
      if (wanted.get(key)?.type === child.type) continue
      child.mounted?.unmount()
      children.delete(key)
    }
    const nodes = [...wanted].map(([key, item]) => {
      if (!item.type) return String(item)
      if (!children.has(key))
        children.set(key, { type: item.type, node: document.createElement('span') })
      return children.get(key).node
    })
    host.replaceChildren(...nodes)
    for (const [key, item] of wanted) {
      const child = children.get(key)
      if (!child || child.element === item) continue
      child.element = item
      if (child.mounted) child.mounted.update(item.props)
      else child.mounted = mount(item.type, child.node, item.props)
    }
  }
}

let effectsOfFirstPaint

export const component = (render) => {
  const view = (host) => {
    const show = reconciler(host)
    let painted = false
    return (props) => {
      const effects = (effectsOfFirstPaint = painted ? undefined : [])
      painted = true
      show(render(props))
      effects?.forEach((effect) => effect())
    }
  }
  return Object.defineProperty(view, 'name', { value: render.name })
}

export const mountEffects = { 'first paint': (effect) => effectsOfFirstPaint?.push(effect) }

const Children = component(({ children }) => children)

/** `provide` fixes the store, so another store means mounting again. */
const providerOn = (provideStore) => (host) => {
  let shown
  return ({ store, context, children }) => {
    if (shown && shown.store === store) return shown.mounted.update({ children })
    shown?.mounted.unmount()
    shown = { store, mounted: mount(provideStore(store, context)(Children), host, { children }) }
  }
}

export const Provider = providerOn(provide)
export const rendersAtOnce = true
export const settle = (work) => work()
export const act = (work) => void work()

export const render = (element) => {
  const container = document.createElement('div')
  const { update, unmount } = mount(Children, container, { children: element })
  onTestFinished(unmount)
  return {
    container,
    text: () => container.textContent,
    update: (children) => update({ children }),
    unmount,
  }
}

export const loadAnotherCopy = async () => {
  vi.resetModules()
  const copy = await import('@carafe/store-vanilla')
  return { ...copy, Provider: providerOn(copy.provide) }
}
