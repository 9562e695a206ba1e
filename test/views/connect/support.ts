import { component, h, Provider, render } from '#driver'

/** A component called Probe that records the props of each render. */
export const createProbe = () => {
  const renders = []
  const Probe = component(function Probe(props) {
    renders.push(props)
    return props.text ?? null
  })
  return { Probe, renders }
}

/** Connects a probe and renders it under a Provider. */
export const renderConnected = (connector, store, ownProps = {}) => {
  const { Probe, renders } = createProbe()
  const Connected = connector(Probe)
  const tree = (props) => h(Provider, { store }, h(Connected, props))
  const view = render(tree(ownProps))
  return { ...view, renders, update: (props) => view.update(tree(props)) }
}
